#include "text/judge/shape.h"

enum {
    NEIGHBOURS = 3,
    /* Beyond this, a line among shorter ones is a whole paragraph or a link. */
    WIDEST_WRAP = 100,
    WITNESS_ROOM = 6,
    /* An ideograph and the stop that may not be parted from it. */
    SPACELESS_PIECE = 4,
    WIDEST_PADDING = 4,
};

static bool
follows_odd_gap(const MjRow *row, const MjWord *word)
{
    const size_t usual = word[-1].traits & MJ_WORD_STOP ? 2 : 1;

    return mj_gap_before(word) > usual && word->text.data > mj_span_end(row->marker.gap);
}

size_t
mj_count_odd_gaps(const MjRow *row, size_t least)
{
    size_t count = 0;

    for (size_t i = 1; i < row->word_count && row->has_wide_gap; i++)
        count += follows_odd_gap(row, &row->words[i]) && mj_gap_before(&row->words[i]) >= least;
    return count;
}

size_t
mj_count_aligned_gaps(const MjRow *row, const MjRow *other)
{
    size_t aligned = 0;

    for (size_t i = 1, j = 1; other != NULL && row->has_wide_gap && i < row->word_count; i++) {
        while (j < other->word_count && other->words[j].column < row->words[i].column)
            j++;
        aligned += j < other->word_count && other->words[j].column == row->words[i].column &&
                   follows_odd_gap(other, &other->words[j]) && follows_odd_gap(row, &row->words[i]);
    }
    return aligned;
}

static bool
is_padded(const MjRow *row)
{
    size_t uneven = 0;

    if (!row->has_wide_gap || 2 * row->tally.plain < row->tally.all ||
        mj_count_odd_gaps(row, WIDEST_PADDING + 1) > 0)
        return false;
    for (size_t i = 2 + (row->marker.gap.len > 0); i < row->word_count; i++)
        uneven += mj_gap_before(&row->words[i]) < mj_gap_before(&row->words[i - 1]);
    return uneven <= 2 && mj_count_odd_gaps(row, 2) > 1;
}

bool
mj_share_middle(const MjRow *row, const MjRow *other)
{
    return other != NULL && row->indent > 0 && other->indent > 0 &&
           ABS((int)row->margin - (int)other->margin) > 1 &&
           ABS((int)(row->margin + row->columns) - (int)(other->margin + other->columns)) <= 2;
}

bool
mj_is_comb_tooth(const MjRow *row, const MjRow *above, size_t wrap)
{
    return above != NULL && !mj_row_is_closed(above) &&
           above->columns + row->words->width + 3 > wrap &&
           above->columns + row->columns - row->margin < wrap + wrap / 2;
}

static MjSeam
seam_below(const MjRow *row)
{
    const MjTraits last = mj_row_last_word(row)->traits;

    if (last & MJ_WORD_CLOSING)
        return last & MJ_WORD_STOP ? MJ_SEAM_AFTER_STOP : MJ_SEAM_AFTER_COLON;
    /* After a shouted word, or one such as `the`, a capital says nothing. */
    return row[1].words->traits & MJ_WORD_CAPITAL && !(last & (MJ_WORD_COMMON | MJ_WORD_SHOUTED)) &&
                   !(row[1].words->traits & MJ_WORD_SHOUTED)
               ? MJ_SEAM_INTO_CAPITAL
               : MJ_SEAM_INTO_LOWER;
}

static int64_t
room_after(const MjRow *row, size_t wrap)
{
    const MjWord *next = row[1].words;
    const size_t wanted =
        next->traits & MJ_WORD_SPACELESS ? MIN(next->width, SPACELESS_PIECE) : 1 + next->width;

    return (int64_t)wrap - (int64_t)(row->columns + wanted);
}

/* Whether ROW, which has a row below it, reads as if a wrapper had broken it at WRAP. */
static bool
bears_out(const MjRow *row, size_t wrap)
{
    return row->columns <= wrap && 2 * row->columns > wrap && row->tally.plain > 2 &&
           room_after(row, wrap) < WITNESS_ROOM && seam_below(row) == MJ_SEAM_INTO_LOWER;
}

MjPlace
mj_place_of(const MjBlock *block, const MjRow *row)
{
    const MjRow *bottom = mj_block_end(block) - 1;
    const MjRow *first = row - MIN(row - block->rows, NEIGHBOURS);
    const MjRow *last = row + MIN(bottom - row, NEIGHBOURS);
    const size_t ceiling = row->columns <= WIDEST_WRAP ? WIDEST_WRAP : SIZE_MAX;
    MjPlace at = { .above = row > first ? row - 1 : NULL,
                   .below = row < last ? row + 1 : NULL,
                   .is_padded = is_padded(row) };

    for (const MjRow *other = first; other <= last; other++) {
        const bool could_be_wrapped = other->tally.all > 1 + (other->marker.sign.len > 0);

        if (other->columns <= ceiling && could_be_wrapped)
            at.wrap = MAX(at.wrap, other->columns);
    }
    for (const MjRow *other = first; other <= last && other < bottom; other++)
        at.witnesses += (size_t)bears_out(other, at.wrap) * (other != row);
    if (at.below != NULL) {
        at.seam = seam_below(row);
        at.room = room_after(row, at.wrap);
    }
    return at;
}
