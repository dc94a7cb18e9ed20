/* verbatim: find the lines that tidying must not touch: code, commands, tables, diffs, armour,
 * fenced blocks, lines with control codes, and what the user wants kept.
 *
 * The judge cannot tell that. To it, these are layout just as a forwarded field or a footer is.
 */
#pragma once

#include "text/read/block.h"
#include "text/style.h"

/* Gives each line its region and its `verbatim`. */
void mj_mark_verbatim(MjLines *lines, const MjStyle *style);

static inline bool
mj_is_verbatim(const MjLine *line)
{
    return line->verbatim != MJ_VERBATIM_NO;
}

/* Measures LINE, which has words, on its own. The row lives in BLOCK. NULL if the line is over
 * the limit for a block. */
const MjRow *mj_read_alone(MjBlock *block, const MjLine *line);

/* Whether TEXT has a gap that may part two columns. That after a bullet does not count. */
bool mj_has_column_gap(MjSpan text);
