#include "text/judge/place.h"

#include "text/judge/wording.h"

enum {
    NEIGHBOURS = 3, /* the rows that are looked at, on each side */
    FEW_WORDS = 3,
};

/* Columns. */
enum {
    /* Beyond this, a line among shorter ones is a whole paragraph or a link. */
    WIDEST_WRAP = 100,
    /* Mailers wrap between these. */
    NARROWEST_USUAL_WRAP = 70,
    WIDEST_USUAL_WRAP = 82,
    /* Wrappers that balance their lines pass over a little room. */
    FULL_ROOM = 3,
    /* A neighbour with less room than this was wrapped at the same width. */
    WRAPPED_ALIKE_ROOM = 6,
    SAME_WIDTH_ERROR = 2,
    AVERAGE_WORD = 6,
    /* An ideograph and the stop that may not be parted from it. */
    SPACELESS_PIECE = 4,
};

static MjBreakKind
break_below(const MjRow *row)
{
    const MjTraits last = mj_row_last_word(row)->traits;
    const MjTraits next = row[1].words->traits;
    /* Beside a shouted word, or after one such as `the`, a capital says nothing. */
    const bool capital_tells = !(last & MJ_WORD_COMMON) && !((last | next) & MJ_WORD_SHOUTED);

    if (last & MJ_WORD_CLOSING)
        return last & MJ_WORD_STOP ? MJ_BREAK_AFTER_STOP : MJ_BREAK_AFTER_COLON;
    return next & MJ_WORD_CAPITAL && capital_tells ? MJ_BREAK_INTO_CAPITAL : MJ_BREAK_INTO_LOWER;
}

static size_t
width_with_next_word(const MjRow *row)
{
    const MjWord *next = row[1].words;

    return row->columns +
           (next->traits & MJ_WORD_SPACELESS ? MIN(next->width, SPACELESS_PIECE) : 1 + next->width);
}

/* Whether ROW, which has a row below it, reads as if a wrapper had broken it at WRAP. */
static bool
is_wrapped_at(const MjRow *row, size_t wrap)
{
    return row->columns <= wrap && 2 * row->columns > wrap && row->tally.plain >= FEW_WORDS &&
           width_with_next_word(row) + WRAPPED_ALIKE_ROOM > wrap &&
           break_below(row) == MJ_BREAK_INTO_LOWER;
}

/* A single word is as wide as it is, whatever the wrapper wanted. */
static bool
has_several_words(const MjRow *row)
{
    return row->tally.all > 1 + (row->marker.text.len > 0);
}

static void
count_neighbour(MjPlace *at, const MjRow *other, bool has_break)
{
    at->wrapped_alike += has_break && is_wrapped_at(other, at->wrap);
    at->near.closed += has_break && mj_row_is_closed(other);
    at->near.as_wide += other->columns + SAME_WIDTH_ERROR >= at->row->columns &&
                        at->row->columns + SAME_WIDTH_ERROR >= other->columns;
    at->near.personal += other->tally.personal > 0;
    at->near.output_above += other < at->row && mj_reads_like_output(other);
    at->near.requests += mj_is_roff_request(other);
    at->near.added += mj_is_added_line(other);
}

MjPlace
mj_place_of(const MjBlock *block, const MjRow *row)
{
    const MjRow *bottom = mj_block_end(block) - 1;
    const MjRow *first = row - MIN(row - block->rows, NEIGHBOURS);
    const MjRow *last = row + MIN(bottom - row, NEIGHBOURS);
    const size_t ceiling = row->columns <= WIDEST_WRAP ? WIDEST_WRAP : SIZE_MAX;
    MjPlace at = { .row = row,
                   .above = row > first ? row - 1 : NULL,
                   .below = row < last ? row + 1 : NULL };

    for (const MjRow *other = first; other <= last; other++) {
        if (other->columns <= ceiling && has_several_words(other))
            at.wrap = MAX(at.wrap, other->columns);
    }
    for (const MjRow *other = first; other <= last; other++) {
        if (other != row)
            count_neighbour(&at, other, other < bottom);
    }
    if (at.below != NULL) {
        at.ending = break_below(row);
        at.with_next_word = width_with_next_word(row);
    }
    return at;
}

bool
mj_is_full(const MjPlace *at)
{
    return at->below != NULL && at->with_next_word + FULL_ROOM > at->wrap;
}

size_t
mj_room_in_words(const MjPlace *at)
{
    return mj_is_full(at) ? 0 : (at->wrap - at->with_next_word + AVERAGE_WORD / 2) / AVERAGE_WORD;
}

bool
mj_breaks_at_usual_width(const MjPlace *at)
{
    return at->row->columns <= WIDEST_USUAL_WRAP && at->with_next_word > NARROWEST_USUAL_WRAP;
}

bool
mj_breaks_like_verse(const MjPlace *at)
{
    return at->ending == MJ_BREAK_INTO_CAPITAL &&
           mj_opening_word(at->row)->traits & MJ_WORD_CAPITAL &&
           (at->below->words->traits & (MJ_WORD_COMMON | MJ_WORD_PERSONAL)) == MJ_WORD_COMMON;
}

bool
mj_is_wrapped_into(const MjPlace *at)
{
    return at->above != NULL && !mj_row_is_closed(at->above) &&
           at->above->columns + at->row->words->width + FULL_ROOM > at->wrap;
}

bool
mj_hangs_below(const MjPlace *at)
{
    return at->below != NULL && at->row->marker.text.len > 0 && at->below->marker.text.len == 0 &&
           at->below->margin > at->row->margin &&
           at->below->margin <= mj_row_item_column(at->row) + 1;
}

bool
mj_is_deeper(const MjRow *row, const MjRow *other)
{
    return row->indent > other->indent + 1;
}

bool
mj_is_much_longer_below(const MjPlace *at)
{
    return at->below != NULL && at->below->word_count > FEW_WORDS &&
           at->below->columns > MAX(at->wrap, at->row->columns + at->wrap / 2);
}

bool
mj_is_amid_sentence(const MjPlace *at)
{
    return at->above != NULL && !mj_row_is_closed(at->above) && at->above->tally.common > 1 &&
           at->below != NULL && !mj_row_is_closed(at->row) && at->below->tally.common > 0;
}

/* The row that starts the item in which ROW stands, or NULL. */
static const MjRow *
find_item_start(const MjBlock *block, const MjRow *row)
{
    const MjRow *first = row - MIN(row - block->rows, NEIGHBOURS);

    while (row > first && row->marker.text.len == 0)
        row--;
    return row->marker.text.len > 0 ? row : NULL;
}

bool
mj_leaves_list(const MjBlock *block, const MjPlace *at)
{
    if (at->below == NULL || at->below->marker.text.len > 0 ||
        at->below->words->traits & MJ_WORD_LOWER)
        return false;

    const MjRow *item = find_item_start(block, at->row);

    return item != NULL && at->below->margin <= item->margin;
}

bool
mj_has_first_line_indent(const MjBlock *block, const MjRow *row)
{
    const bool has_above = row > block->rows;
    const bool has_below = row + 1 < mj_block_end(block);

    if (row->indent == 0 || row->marker.text.len > 0 || row->words->traits & MJ_WORD_LOWER)
        return false;
    if (has_above && !mj_row_is_closed(row - 1))
        return false;

    /* Paragraphs that were never wrapped have only first lines. */
    const bool is_unwrapped = row->columns > WIDEST_WRAP;

    if (has_above && row[-1].indent >= row->indent)
        return row[-1].indent == row->indent && row[-1].columns > WIDEST_WRAP;
    return is_unwrapped || (has_below ? row[1].indent < row->indent : has_above);
}
