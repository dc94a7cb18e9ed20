/* borders: what a line break stands for where Chinese or Japanese meets a Latin word or a digit.
 * Some writers put a space there and some put none, so the rest of the paragraph has to tell. */
#pragma once

#include "text/read/block.h"

typedef enum { MJ_JOIN_SPACED, MJ_JOIN_TIGHT, MJ_JOIN_UNKNOWN } MjJoin;

/* How the writer joins the two scripts within the lines of PARAGRAPH. */
MjJoin mj_border_habit(MjParagraph paragraph);

/* What the break between ABOVE and BELOW stands for, if they meet at a border. */
MjJoin mj_join_at_border(const MjWord *above, const MjWord *below, MjJoin habit);

/* Whether a new break between LEFT and RIGHT would hide the space that the writer put there. */
bool mj_border_needs_its_space(const MjWord *left, const MjWord *right);
