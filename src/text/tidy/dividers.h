/* dividers: shorten the rules of dashes and the like that are wider than the window, which a pager
 * would break into a rule and a stump.
 *
 *     ------------------ Forwarded by Ada ------------------  →  ------ Forwarded by Ada ------
 */
#pragma once

#include "text/lines.h"

void mj_shorten_dividers(MjLines *lines, size_t window);
