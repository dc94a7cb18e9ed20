#include "text/read/block.h"

#include "text/unicode.h"

enum { COLUMNS_PER_SPACELESS_WORD = 5, SIBLING_REACH = 12 };

/* The traits that put a word into each count of an MjTally. In 32 bits, four are tested at a step.
 */
static const uint32_t counted_traits[] = {
    UINT32_MAX,
    MJ_WORD_PLAIN,
    MJ_WORD_COMMON,
    MJ_WORD_PERSONAL,
    MJ_WORD_CAPITAL,
    MJ_WORD_TECHNICAL,
    MJ_WORD_NUMBER | MJ_WORD_SYMBOL,
    MJ_WORD_EVERYDAY,
};
G_STATIC_ASSERT(sizeof counted_traits == sizeof(MjTally));
G_STATIC_ASSERT((MJ_WORD_PLAIN | MJ_WORD_COMMON | MJ_WORD_PERSONAL | MJ_WORD_CAPITAL |
                 MJ_WORD_TECHNICAL | MJ_WORD_NUMBER | MJ_WORD_SYMBOL | MJ_WORD_EVERYDAY) <=
                UINT32_MAX);

void
mj_block_clear(MjBlock *block)
{
    g_free(block->rows);
    g_free(block->words);
}

static void
count_ideographs(MjRow *row)
{
    for (const MjWord *word = row->words; word <= mj_row_last_word(row); word++) {
        const uint32_t columns = word->traits & MJ_WORD_SPACELESS ? word->width : 0;

        row->tally.all += columns / COLUMNS_PER_SPACELESS_WORD;
        row->tally.plain += columns / COLUMNS_PER_SPACELESS_WORD;
        row->tally.common += columns / COLUMNS_PER_SPACELESS_WORD / 2;
    }
}

static void
sum_up_words(MjRow *row)
{
    const MjWord *last = mj_row_last_word(row);
    MjTally tally = { 0 };
    size_t widths = 0;

    row->traits = 0;
    for (const MjWord *word = row->words; word <= last; word++) {
#pragma GCC unroll 1 /* unrolled, it would take one sort at a step */
        for (size_t i = 0; i < G_N_ELEMENTS(tally.each); i++)
            tally.each[i] += ((uint32_t)word->traits & counted_traits[i]) != 0;
        row->traits |= word->traits;
        widths += word->width;
    }
    row->tally = tally;
    row->columns = last->column + last->width;
    row->has_wide_gap = row->columns >= row->margin + widths + row->word_count;
    if (row->traits & MJ_WORD_SPACELESS)
        count_ideographs(row);
}

static void
read_row(MjRow *row, MjWord *words, bool is_shown)
{
    const size_t usual = mj_column_after(0, row->line.quote) + (row->line.depth > 0);

    row->marker = mj_marker_read(row->line.text);
    row->margin = mj_column_after(0, mj_line_lead(&row->line));
    row->indent = row->margin - MIN(usual, row->margin);
    row->words = words;
    row->word_count = mj_words_read(words, row->line.text, row->margin, is_shown);
    row->role = MJ_ROLE_LAYOUT;
    row->holds_break = false;
    sum_up_words(row);
}

static void
make_room(MjBlock *block, MjLineRange lines)
{
    /* A word takes a byte, and so does the blank or the line end after all but the last. */
    const size_t most_words = mj_range_bytes(lines) / 2 + 1;

    if (most_words > block->word_capacity) {
        g_free(block->words);
        block->words = g_new(MjWord, most_words);
        block->word_capacity = most_words;
    }
    if (lines.count > block->row_capacity) {
        g_free(block->rows);
        block->rows = g_new(MjRow, lines.count);
        block->row_capacity = lines.count;
    }
}

static void
add_tally(MjTally *sum, const MjTally *part)
{
    for (size_t i = 0; i < G_N_ELEMENTS(sum->each); i++)
        sum->each[i] += part->each[i];
}

void
mj_block_read(MjBlock *block, MjLineRange lines, bool is_shown)
{
    make_room(block, lines);
    block->lines = lines;
    block->heeds_mending = false;
    block->row_count = lines.count;
    block->word_count = 0;
    block->traits = 0;
    block->tally = (MjTally){ 0 };
    for (size_t i = 0; i < lines.count; i++) {
        MjRow *row = &block->rows[i];

        row->line = lines.first[i];
        read_row(row, &block->words[block->word_count], is_shown);
        block->word_count += row->word_count;
        block->traits |= row->traits;
        add_tally(&block->tally, &row->tally);
    }
}

MjSummary
mj_block_summary(const MjBlock *block)
{
    const size_t depth = block->rows[0].line.depth;

    /* The words of Chinese or Japanese change with the line breaks, so they are not counted. */
    if (block->traits & MJ_WORD_SPACELESS)
        return (MjSummary){ { { .all = 1, .common = 1 } }, MJ_WORD_STOP, depth };
    return (MjSummary){ block->tally, block->words[block->word_count - 1].traits, depth };
}

MjParagraph
mj_paragraph_at(const MjBlock *block, const MjRow *first)
{
    const MjRow *last = first;

    while (!mj_paragraph_ends(block, last))
        last++;
    return (MjParagraph){ block, first, last };
}

bool
mj_paragraph_is(MjParagraph paragraph, MjSpan text)
{
    for (const MjRow *row = paragraph.first; row <= paragraph.last; row++) {
        if (!mj_span_equal(mj_span_head(text, row->line.whole.len), row->line.whole))
            return false;
        text = mj_span_skip(text, row->line.whole.len);
    }
    return text.len == 0;
}

bool
mj_row_has_sibling(const MjBlock *block, const MjRow *row)
{
    const MjRow *first = row - MIN(row - block->rows, SIBLING_REACH);
    const MjRow *end = row + MIN(mj_block_end(block) - row, SIBLING_REACH + 1);

    for (const MjRow *other = first; other < end && row->marker.text.len > 0; other++) {
        /* Numbers may be aligned at their right. */
        if (other != row && other->marker.family == row->marker.family &&
            other->indent <= row->indent + 1 && row->indent <= other->indent + 1)
            return true;
    }
    return false;
}

size_t
mj_row_item_column(const MjRow *row)
{
    return mj_column_after(row->margin + mj_text_width(row->marker.text), row->marker.gap);
}
