/* rejoin: put lines together again where a mailer broke a link in brackets, or parted it from the
 * text that it repeats.
 *
 *     > Ada <ada@example.org<mailto:          > Write to ada@example.org
 *     > ada@example.org>> wrote:              > <mailto:ada@example.org> today.
 *
 * A break between two letters or digits stays, since it may stand for a space.
 */
#pragma once

#include "text/lines.h"

void mj_rejoin_links(MjLines *lines);
