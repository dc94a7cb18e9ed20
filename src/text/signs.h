/* signs: the tests behind the line rules. Each looks at one row and its near neighbours. */
#pragma once

#include "text/block.h"

typedef struct {
    const MjBlock *block;
    const MjRow *row;
    size_t index;
} MjPlace;

static inline bool
mj_has_above(MjPlace at)
{
    return at.index > 0;
}

static inline bool
mj_has_below(MjPlace at)
{
    return at.index + 1 < at.block->row_count;
}

static inline MjPlace
mj_above(MjPlace at)
{
    return (MjPlace){ at.block, at.row - 1, at.index - 1 };
}

static inline MjPlace
mj_below(MjPlace at)
{
    return (MjPlace){ at.block, at.row + 1, at.index + 1 };
}

static inline bool
mj_above_is(MjPlace at, MjReason reason)
{
    return mj_has_above(at) && at.row[-1].reason == reason;
}

static inline MjSpan
mj_place_word(MjPlace at, size_t index)
{
    return mj_row_word(at.block, at.row, index);
}

/* signs_flow.c: how a row follows on from the one above. */
bool mj_is_overflow_of_above(MjPlace at);
bool mj_is_mid_sentence(MjPlace at);

/* signs_shape.c: layout that is meant to be looked at. */
bool mj_is_drawing(MjPlace at);
bool mj_is_heading(MjPlace at);
bool mj_has_columns(MjPlace at);

/* signs_program.c: what programs read and write. */
bool mj_is_hunk_line(MjPlace at);
bool mj_is_transcript(MjPlace at);
bool mj_is_log(MjPlace at);
bool mj_is_code(MjPlace at);
bool mj_is_mostly_symbols(MjPlace at);

/* signs_record.c: facts set out one to a line. */
bool mj_is_field(MjPlace at);
bool mj_is_entry(MjPlace at);
bool mj_is_attribution(MjPlace at);
