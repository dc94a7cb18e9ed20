#include "text/judge/place.h"

#include "text/read/unicode.h"

enum {
    NEIGHBOURS = 3,
    /* Beyond this, a line among shorter ones is a whole paragraph or a link. */
    WIDEST_WRAP = 100,
    WITNESS_ROOM = 6,
    /* An ideograph and the stop that may not be parted from it. */
    SPACELESS_PIECE = 4,
    WIDEST_PADDING = 4,
};

bool
mj_follows_odd_gap(const MjRow *row, const MjWord *word)
{
    const size_t usual = word[-1].traits & MJ_WORD_STOP ? 2 : 1;

    return mj_gap_before(word) > usual && word->text.data > mj_span_end(row->marker.gap);
}

size_t
mj_count_odd_gaps(const MjRow *row, size_t least)
{
    size_t count = 0;

    for (size_t i = 1; i < row->word_count && row->wide_gaps > 0; i++)
        count += mj_follows_odd_gap(row, &row->words[i]) && mj_gap_before(&row->words[i]) >= least;
    return count;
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

static bool
could_be_wrapped(const MjRow *row)
{
    return row->tally.all > 1 + (row->marker.sign.len > 0);
}

MjPlace
mj_place_of(const MjBlock *block, const MjRow *row)
{
    const MjRow *bottom = mj_block_end(block) - 1;
    const MjRow *first = row - MIN(row - block->rows, NEIGHBOURS);
    const MjRow *last = row + MIN(bottom - row, NEIGHBOURS);
    const size_t ceiling = row->columns <= WIDEST_WRAP ? WIDEST_WRAP : SIZE_MAX;
    MjPlace at = { block, row, .above = row > first ? row - 1 : NULL,
                   .below = row < last ? row + 1 : NULL };

    for (const MjRow *other = first; other <= last; other++) {
        if (other->columns <= ceiling && could_be_wrapped(other))
            at.wrap = MAX(at.wrap, other->columns);
    }
    for (const MjRow *other = first; other <= last; other++) {
        at.near_padding |= other->columns == at.wrap && mj_count_odd_gaps(other, 2) > 1 &&
                           mj_count_odd_gaps(other, WIDEST_PADDING + 1) == 0;
        at.witnesses += other != row && other < bottom && other->columns <= at.wrap &&
                        2 * other->columns > at.wrap && other->tally.plain > 2 &&
                        room_after(other, at.wrap) < WITNESS_ROOM &&
                        seam_below(other) == MJ_SEAM_INTO_LOWER;
    }
    if (at.below != NULL) {
        at.seam = seam_below(row);
        at.room = room_after(row, at.wrap);
    }
    return at;
}
