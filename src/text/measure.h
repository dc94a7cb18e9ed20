/* measure: the width that the writer was wrapping at, and how full each line is by it. */
#pragma once

#include "text/block.h"

/* Neighbouring rows that no line rule has claimed. */
typedef struct {
    const MjBlock *block;
    const MjRow *first, *last;
} MjRun;

/* The longest line near ROW. A writer may change width from one paragraph to the next. */
size_t mj_wrap_near(MjRun run, const MjRow *row);

/* Whether another line near ROW was broken in mid-sentence at about WRAP. */
bool mj_wrap_is_attested(MjRun run, const MjRow *row, size_t wrap);

/* Whether the next row's first word would not have fitted on ROW. Wrappers that balance their
 * lines pass over a little room, and "nearly" allows for some more. */
bool mj_is_full(MjRun run, const MjRow *row, size_t wrap);
bool mj_is_nearly_full(MjRun run, const MjRow *row, size_t wrap);

/* Whether ROW is too long to have come from a wrapper set to WRAP. */
bool mj_is_unwrapped(const MjRow *row, size_t wrap);

/* Whether ROW was padded to fill its line, which is only done where a paragraph goes on. */
bool mj_is_justified(MjRun run, const MjRow *row);

/* How the row after ROW starts. In text that is all capitals, case says nothing. */
MjCase mj_next_case(MjRun run, const MjRow *row);
