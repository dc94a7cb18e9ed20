/* possible: the rules about tears that no weight overrules. */
#pragma once

#include "text/line.h"

/* Whether LINE could go on from ANCHOR at all, given that the lines between them do. All are in one
 * array, and have their regions. */
bool mj_may_be_torn(const MjLine *anchor, const MjLine *line);
