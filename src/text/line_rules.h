/* line_rules: the lines that are layout whatever their length. */
#pragma once

#include "text/block.h"

/* The first rule that row INDEX meets, or MJ_REASON_PROSE. The rows above it have been judged. */
MjReason mj_judge_line(const MjBlock *block, size_t index);

/* Whether moving the row's words could change what a terminal or a mailbox makes of them. */
bool mj_row_is_untouchable(const MjRow *row);
