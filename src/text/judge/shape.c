#include "text/judge/features.h"

enum { MOST = 3, SLACK = 2, STEM_BYTES = 4, WORD_GRADES = 6 };

int
mj_is_row(G_GNUC_UNUSED const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return true;
}

/* One more for each doubling. */
int
mj_word_grade(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return (int)MIN(g_bit_storage(at->row->tally.plain), WORD_GRADES);
}

int
mj_has_few_words(const MjPlace *at, unsigned which)
{
    return at->row->tally.all <= which;
}

int
mj_is_wider(const MjPlace *at, unsigned which)
{
    return at->row->columns > which;
}

/* An item's indent, and that of the rows which hang under it, are no sign of anything pasted. */
int
mj_is_indented(const MjPlace *at, unsigned which)
{
    return at->row->indent >= which && !at->row->marker.is_sure;
}

int
mj_has_marker(const MjPlace *at, unsigned which)
{
    return at->row->marker.sign.len > 0 && at->row->marker.is_sure == which;
}

int
mj_has_sibling(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_row_has_sibling(at->block, at->row);
}

int
mj_has_tab(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjRow *row = at->row;

    return row->wide_gaps > 0 &&
           mj_span_has_byte(
               mj_span_between(mj_span_end(row->marker.gap), mj_span_end(row->line.text)), '\t');
}

int
mj_has_gaps(const MjPlace *at, unsigned which)
{
    const size_t count = mj_count_odd_gaps(at->row, which);

    return (int)MIN(count, 2);
}

/* Justified text has wide gaps too, but it spreads them evenly. */
int
mj_is_padded(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjRow *row = at->row;
    size_t uneven = 0;

    if (row->wide_gaps < 2 || 2 * row->tally.plain < row->tally.all)
        return false;
    for (size_t i = 2 + (row->marker.gap.len > 0); i < row->word_count; i++) {
        const size_t gap = mj_gap_before(&row->words[i]);

        if (gap > MOST + 1)
            return false;
        uneven += gap < mj_gap_before(&row->words[i - 1]);
    }
    return uneven <= 2 && mj_count_odd_gaps(row, 2) > 1;
}

/* How many of ROW's odd gaps end where one of OTHER's does. */
static size_t
count_aligned_gaps(const MjRow *row, const MjRow *other)
{
    size_t aligned = 0;

    for (size_t i = 1, j = 1; other != NULL && i < row->word_count; i++) {
        while (j < other->word_count && other->words[j].column < row->words[i].column)
            j++;
        aligned += j < other->word_count && other->words[j].column == row->words[i].column &&
                   mj_follows_odd_gap(other, &other->words[j]) &&
                   mj_follows_odd_gap(row, &row->words[i]);
    }
    return aligned;
}

/* In eighths of its odd gaps: in justified text a few line up by chance. */
int
mj_has_aligned_gaps(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    if (at->row->wide_gaps == 0)
        return 0;

    const size_t above = count_aligned_gaps(at->row, at->above);
    const size_t below = count_aligned_gaps(at->row, at->below);

    return mj_eighths((uint32_t)MAX(above, below), (uint32_t)mj_count_odd_gaps(at->row, 2));
}

static bool
differs_by_more(size_t a, size_t b, size_t slack)
{
    return a > b + slack || b > a + slack;
}

/* Lines that start in different columns, but have their middles in the same one. */
static bool
share_middle(const MjRow *row, const MjRow *other)
{
    return other != NULL && row->indent > 0 && other->indent > 0 &&
           differs_by_more(row->margin, other->margin, 1) &&
           !differs_by_more(row->margin + row->columns, other->margin + other->columns, SLACK);
}

int
mj_is_centred(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return share_middle(at->row, at->above) || share_middle(at->row, at->below);
}

int
mj_is_quoted(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->row->line.depth > 0;
}

/* Entries are built alike, as the lines of a wrapped paragraph are only by rare chance. */
int
mj_starts_like_below(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjSpan text = at->row->line.text;
    int alike = 0;

    for (size_t len = STEM_BYTES; at->below != NULL && alike < MOST && len <= text.len; len *= 2) {
        if (!mj_span_equal(mj_span_head(text, len), mj_span_head(at->below->line.text, len)))
            break;
        alike++;
    }
    return alike;
}

int
mj_ends_like_below(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->below != NULL &&
           mj_span_equal(mj_row_last_word(at->row)->text, mj_row_last_word(at->below)->text);
}

/* One `Note:` opens a paragraph; two keys in a row make a record. */
int
mj_has_keyed_neighbour(const MjPlace *at, unsigned which)
{
    if (!mj_has_key(at, which) || mj_row_is_closed(at->row))
        return 0;
    return (at->above != NULL && mj_has_key(&(MjPlace){ .row = at->above }, which)) +
           (at->below != NULL && mj_has_key(&(MjPlace){ .row = at->below }, which));
}

int
mj_is_underlined(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjRow *below = at->below;

    return below != NULL && mj_span_run(below->line.text, "-=~^*") == below->line.text.len &&
           !differs_by_more(below->columns, at->row->columns, SLACK);
}
