#include "text/judge/features.h"

#include "text/judge/shape.h"
#include "text/judge/wording.h"
#include "text/read/forward.h"
#include "text/read/syntax.h"

static uint32_t
eighths(uint32_t part, uint32_t whole)
{
    return (8 * part + whole / 2) / whole;
}

static bool
has_key(const MjRow *row)
{
    return row != NULL && row->traits & (MJ_WORD_COLON | MJ_WORD_SPACELESS) &&
           mj_key_of(row->line.text).len > 0;
}

static bool
is_prose(const MjGlimpse *block)
{
    return block->tally.all >= 6 && 4 * block->tally.common >= block->tally.all;
}

static bool
is_code(const MjGlimpse *block)
{
    return 2 * block->tally.plain < block->tally.all + block->tally.technical;
}

static inline uint8_t
grade(size_t count, size_t most)
{
    return (uint8_t)MIN(count, most);
}

#define FLAG(name, condition) (bool)(condition),
#define GRADE(name, count, most) grade((size_t)(count), most),

void
mj_observe(const MjBlock *block, const MjRow *row, uint8_t values[MJ_FEATURE_COUNT])
{
    const MjPlace at = mj_place_of(block, row);
    const MjSpan text = row->line.text;
    const MjTally tally = row->tally;
    const MjGlimpse *before = &block->context.before;
    const MjGlimpse *after = &block->context.after;
    const MjWord *opening = mj_opening_word(row);
    const MjTraits any = row->traits;
    const MjTraits first = opening->traits;
    const MjTraits second = opening < mj_row_last_word(row) ? opening[1].traits : 0;
    const MjTraits last = mj_row_last_word(row)->traits;
    const bool is_closed = mj_row_is_closed(row);
    const bool is_sentence =
        first & MJ_WORD_PLAIN && !(first & MJ_WORD_LOWER) && is_closed && tally.plain >= 5;
    /* Wrappers that balance their lines pass over a little room. */
    const bool is_full = at.room < 3;
    const bool hangs = at.below != NULL && row->marker.sign.len > 0 &&
                       at.below->marker.sign.len == 0 && at.below->margin > row->margin &&
                       at.below->margin <= mj_row_item_column(row) + 1;
    const uint8_t found[] = {
#include "text/judge/features.def"
    };

    G_STATIC_ASSERT(G_N_ELEMENTS(found) == MJ_FEATURE_COUNT);
    memcpy(values, found, sizeof found);
}
