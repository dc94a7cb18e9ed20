#include "text/block.h"

#include "text/unicode.h"

/* Those that move a terminal's cursor, change its state or end a line for some reader. */
#define ACTIVE_CONTROLS "\b\v\f\r\x0E\x0F\x1B\x1C\x1D\x1E"

enum { CHARS_PER_SPACELESS_WORD = 2, MAX_COMMON_LETTERS = 20 };

MjBlock *
mj_block_new(void)
{
    return g_new0(MjBlock, 1);
}

void
mj_block_free(MjBlock *block)
{
    g_free(block->rows);
    g_free(block->words);
    g_free(block);
}

static void
tally_word(MjTally *tally, const MjWord *word, bool capitalised)
{
    tally->all++;
    tally->plain += word->kind == MJ_WORD_PLAIN;
    tally->technical += word->kind == MJ_WORD_TECHNICAL;
    tally->code += word->kind == MJ_WORD_CODE;
    tally->capitalised += capitalised && word->kind == MJ_WORD_PLAIN;
}

/* Finishes a word that has more in it than letters of ASCII. */
static void
measure_unusual_word(MjRow *row, MjWord *word, const char *end)
{
    const char *p = mj_span_end(word->text);
    bool ascii = true;

    for (; p < end && !mj_is_blank(*p); p++) {
        ascii &= (unsigned char)*p <= G_MAXINT8;
        row->has_control |= mj_is_one_of(*p, ACTIVE_CONTROLS);
    }
    word->text = mj_span_between(word->text.data, p);
    word->width = (uint32_t)(ascii ? word->text.len : mj_text_width(word->text));
    word->kind = mj_word_kind(word->text);
    word->only_letters = false;
    tally_word(&row->tally, word, mj_word_case(word->text) == MJ_CASE_UPPER);

    const size_t spaceless = ascii ? 0 : mj_count_spaceless(word->text);

    row->has_spaceless |= spaceless > 0;
    row->tally.all += (uint32_t)(spaceless / CHARS_PER_SPACELESS_WORD);
    row->tally.plain += (uint32_t)(spaceless / CHARS_PER_SPACELESS_WORD);
}

static MjWord
read_word(MjRow *row, const char *start, const char *end)
{
    const char *p = start;

    while (p < end && g_ascii_isalpha(*p))
        p++;

    MjWord word = {
        .text = mj_span_between(start, p),
        .column = (uint32_t)row->columns,
        .width = (uint32_t)(p - start),
        .kind = MJ_WORD_PLAIN,
        .only_letters = true,
    };

    if ((p == end || *p == ' ') && word.width <= MAX_COMMON_LETTERS)
        tally_word(&row->tally, &word, g_ascii_isupper(*start));
    else
        measure_unusual_word(row, &word, end);
    row->columns += word.width;
    return word;
}

/* Returns the start of the next word. The row's text does not end in a blank. */
static const char *
read_gap(MjRow *row, const char *start)
{
    const char *p = start;

    while (mj_is_blank(*p))
        row->has_tab |= *p++ == '\t';

    const size_t before = row->columns;

    row->columns = mj_column_after(before, mj_span_between(start, p));
    row->widest_gap = MAX(row->widest_gap, row->columns - before);
    row->narrowest_gap = MIN(row->narrowest_gap, row->columns - before);
    return p;
}

static void
read_row(MjBlock *block, MjLine line)
{
    const size_t margin = mj_column_after(0, mj_line_lead(&line));
    const char *end = mj_span_end(line.text);
    MjWord *word = &block->words[block->word_count];
    MjRow row = {
        .line = line,
        .first_word = block->word_count,
        .margin = margin,
        .columns = margin,
        .narrowest_gap = SIZE_MAX,
    };

    for (const char *p = line.text.data; p < end; word++) {
        *word = read_word(&row, p, end);
        p += word->text.len;
        if (p < end)
            p = read_gap(&row, p);
    }
    block->word_count = (size_t)(word - block->words);
    row.word_count = block->word_count - row.first_word;
    block->has_spaceless |= row.has_spaceless;
    if (row.word_count > 1)
        block->widest = MAX(block->widest, row.columns);
    block->rows[block->row_count++] = row;
}

void
mj_block_read(MjBlock *block, MjSpan text, MjContext context)
{
    const size_t most_words = text.len / 2 + 1;

    if (most_words > block->word_capacity) {
        block->word_capacity = most_words;
        g_free(block->words);
        block->words = g_new(MjWord, most_words);
    }
    block->text = text;
    block->context = context;
    block->row_count = block->word_count = block->widest = 0;
    block->has_spaceless = false;
    while (text.len > 0) {
        if (block->row_count == block->row_capacity) {
            block->row_capacity = 2 * block->row_capacity + 1;
            block->rows = g_renew(MjRow, block->rows, block->row_capacity);
        }
        read_row(block, mj_line_take(&text));
    }
}

bool
mj_row_is_padded(const MjBlock *block, size_t index)
{
    enum { ANY_JUSTIFIERS_GAP = 3 };
    const MjRow *row = &block->rows[index];
    const bool matches_neighbour = (index > 0 && row[-1].columns == row->columns) ||
                                   (index + 1 < block->row_count && row[1].columns == row->columns);
    const bool even =
        row->widest_gap <= ANY_JUSTIFIERS_GAP || row->widest_gap <= row->narrowest_gap + 1;

    return row->widest_gap > 1 && even && !row->has_tab &&
           (row->columns == block->widest || matches_neighbour);
}

MjParagraph
mj_paragraph_at(const MjBlock *block, size_t first)
{
    size_t last = first;

    while (block->rows[last].runs_on)
        last++;
    return (MjParagraph){ block, first, last + 1 };
}

MjSpan
mj_paragraph_text(MjParagraph paragraph)
{
    const MjRow *rows = paragraph.block->rows;

    return mj_span_between(rows[paragraph.first].line.whole.data,
                           mj_span_end(rows[paragraph.end - 1].line.whole));
}

MjTally
mj_paragraph_tally(MjParagraph paragraph)
{
    MjTally sum = { 0 };

    for (size_t i = paragraph.first; i < paragraph.end; i++) {
        const MjTally *tally = &paragraph.block->rows[i].tally;

        sum.all += tally->all;
        sum.plain += tally->plain;
        sum.technical += tally->technical;
        sum.code += tally->code;
        sum.capitalised += tally->capitalised;
    }
    return sum;
}
