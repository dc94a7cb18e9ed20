/* unwrap: make one line again of an attribution, a forwarded field or a banner that a mailer has
 * wrapped. Wrapping its lines one by one would leave a stub of each.
 *
 *     On 5 Jan 2026 at 09:14, Ada Byron <ada@example.org>     ------ Forwarded by Ada on 01/05/2026
 *     wrote:                                                  09:14 AM ------
 */
#pragma once

#include "text/lines.h"

void mj_unwrap_lines(MjLines *lines);
