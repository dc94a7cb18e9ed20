#include "text/judge/gaps.h"

enum {
    WIDEST_PADDING = 4,
    /* How often a justified row may go from a wide gap to a narrower one. */
    MAX_NARROWINGS = 2,
    /* Between the middles of two centred rows, in half columns. */
    CENTRING_ERROR = 2,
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

    for (size_t i = 1; row->has_wide_gap && i < row->word_count; i++)
        count += follows_odd_gap(row, &row->words[i]) && mj_gap_before(&row->words[i]) >= least;
    return count;
}

static size_t
count_aligned_gaps(const MjRow *row, const MjRow *other)
{
    size_t aligned = 0;

    for (size_t i = 1, j = 1; other != NULL && i < row->word_count; i++) {
        while (j < other->word_count && other->words[j].column < row->words[i].column)
            j++;
        aligned += j < other->word_count && other->words[j].column == row->words[i].column &&
                   follows_odd_gap(other, &other->words[j]) && follows_odd_gap(row, &row->words[i]);
    }
    return aligned;
}

/* Its gaps are wide, but spread as evenly as justifying does it. */
static bool
is_justified(const MjRow *row)
{
    const size_t first_word = row->marker.gap.len > 0;
    size_t narrowings = 0;

    if (2 * row->tally.plain < row->tally.all || mj_count_odd_gaps(row, WIDEST_PADDING + 1) > 0)
        return false;
    for (size_t i = first_word + 2; i < row->word_count; i++)
        narrowings += mj_gap_before(&row->words[i]) < mj_gap_before(&row->words[i - 1]);
    return narrowings <= MAX_NARROWINGS && mj_count_odd_gaps(row, 2) > 1;
}

size_t
mj_count_columns(const MjRow *row, const MjRow *above, const MjRow *below)
{
    if (!row->has_wide_gap || is_justified(row))
        return 0;

    const size_t with_above = count_aligned_gaps(row, above);
    const size_t with_below = count_aligned_gaps(row, below);

    return MAX(with_above, with_below);
}

bool
mj_has_inner_tab(const MjRow *row)
{
    const size_t marker_len = row->marker.text.len + row->marker.gap.len;

    return row->has_wide_gap && mj_span_has_byte(mj_span_skip(row->line.text, marker_len), '\t');
}

static size_t
distance(size_t a, size_t b)
{
    return a > b ? a - b : b - a;
}

bool
mj_share_middle(const MjRow *row, const MjRow *other)
{
    return other != NULL && row->indent > 0 && other->indent > 0 &&
           distance(row->margin, other->margin) > 1 &&
           distance(row->margin + row->columns, other->margin + other->columns) <= CENTRING_ERROR;
}
