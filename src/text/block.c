#include "text/block.h"

#include "base/ascii.h"
#include "text/syntax.h"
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

/* Finishes a word that has more in it than letters and a sentence's punctuation. */
static void
measure_unusual_word(MjRow *row, MjWord *word)
{
    const char *p = mj_span_end(word->text);
    bool ascii = true;

    for (; p < mj_span_end(row->line.text) && !mj_is_blank(*p); p++) {
        ascii &= (unsigned char)*p <= G_MAXINT8;
        row->has_control |= mj_is_one_of(*p, ACTIVE_CONTROLS);
    }
    word->text = mj_span_between(word->text.data, p);
    word->width = (uint32_t)(ascii ? word->text.len : mj_text_width(word->text));
    word->kind = mj_word_kind(word->text);

    const size_t spaceless = ascii ? 0 : mj_count_spaceless(word->text);

    row->has_spaceless |= spaceless > 0;
    row->tally.all += (uint32_t)(spaceless / CHARS_PER_SPACELESS_WORD);
    row->tally.plain += (uint32_t)(spaceless / CHARS_PER_SPACELESS_WORD);
    row->tally.neutral += word->kind == MJ_WORD_NEUTRAL;
    row->tally.technical += word->kind == MJ_WORD_TECHNICAL;
    row->tally.code += word->kind == MJ_WORD_CODE;
    row->tally.capitalised +=
        word->kind == MJ_WORD_PLAIN && mj_word_case(word->text) == MJ_CASE_UPPER;
}

/* The length of a word such as `isn't,` or `(so).` whose first letters end at LEN, or 0. */
static size_t
punctuated_length(MjSpan text, size_t len)
{
    if (mj_is_one_of(mj_span_at(text, len), "'-"))
        len += 1 + mj_ascii_letters(mj_span_skip(text, len + 1));
    len += mj_span_run(mj_span_skip(text, len), ".,;!?)\"");
    len += mj_span_at(text, len) == ':';
    return len <= MAX_COMMON_LETTERS && (len == text.len || text.data[len] == ' ') ? len : 0;
}

/* Finishes a word whose first letters have been read. */
G_GNUC_NO_INLINE static void
finish_word(MjRow *row, MjWord *word)
{
    const MjSpan text = mj_span_between(word->text.data, mj_span_end(row->line.text));
    const bool opens = mj_is_one_of(text.data[0], "(\"");
    const size_t letters = opens ? mj_ascii_letters(mj_span_skip(text, 1)) : word->text.len;
    const size_t len = letters > 0 ? punctuated_length(text, opens + letters) : 0;

    word->only_letters = word->is_inert = false;
    if (len == 0) {
        row->has_marks = true;
        measure_unusual_word(row, word);
        return;
    }
    word->text.len = word->width = (uint32_t)len;
    word->is_inert = text.data[len - 1] != ':' && !mj_is_list_marker(word->text);
    row->has_marks |= text.data[len - 1] == ':';
    row->tally.capitalised += g_ascii_isupper(text.data[opens]);
}

typedef struct {
    size_t bytes, columns;
} Gap;

/* Reads a gap that is more than one space, from COLUMN. */
static Gap
read_wide_gap(MjRow *row, const char *start, size_t column)
{
    const char *p = start;

    while (mj_is_blank(*p))
        row->has_tab |= *p++ == '\t';

    const Gap gap = { (size_t)(p - start),
                      mj_column_after(column, mj_span_between(start, p)) - column };

    row->widest_gap = MAX(row->widest_gap, gap.columns);
    row->narrowest_gap = MIN(row->narrowest_gap, gap.columns);
    row->wide_gaps++;
    return gap;
}

/* The hottest loop of all. Letters are read on into the line end, up to AHEAD, so that the last
 * word takes no longer than the others. Returns the number of words. */
G_GNUC_NO_INLINE static size_t
read_words(MjRow *row, MjWord *words, const char *ahead)
{
    const char *p = row->line.text.data;
    const char *end = mj_span_end(row->line.text);
    size_t column = row->margin;
    uint32_t capitalised = 0;
    MjWord *word = words;

    for (;; word++) {
        const MjSpan letters = { p, mj_ascii_letters(mj_span_between(p, ahead)) };

        *word =
            (MjWord){ letters, (uint32_t)column, (uint32_t)letters.len, MJ_WORD_PLAIN, true, true };
        p += letters.len;
        if (G_LIKELY((p == end || *p == ' ') && letters.len <= MAX_COMMON_LETTERS)) {
            word->is_inert = !mj_may_be_keyword(letters);
            capitalised += letters.data[0] < 'a';
            column += letters.len;
        } else {
            finish_word(row, word);
            p = mj_span_end(word->text);
            column += word->width;
        }
        if (p == end)
            break;
        if (G_LIKELY(*p == ' ' && !mj_is_blank(p[1]))) {
            p++;
            column++;
        } else {
            const Gap gap = read_wide_gap(row, p, column);

            p += gap.bytes;
            column += gap.columns;
        }
    }
    row->columns = column;
    row->tally.capitalised += capitalised;
    return (size_t)(word + 1 - words);
}

static void
read_row(MjBlock *block, MjLine line)
{
    MjRow *row = &block->rows[block->row_count++];
    MjTally *tally = &row->tally;

    *row = (MjRow){
        .line = line,
        .first_word = block->word_count,
        .margin = mj_column_after(0, mj_line_lead(&line)),
        .narrowest_gap = SIZE_MAX,
    };
    row->word_count = read_words(row, &block->words[block->word_count], mj_span_end(block->text));
    if (row->wide_gaps + 1 < row->word_count) {
        row->narrowest_gap = 1;
        row->widest_gap = MAX(row->widest_gap, 1);
    }
    tally->all += (uint32_t)row->word_count;
    tally->plain += (uint32_t)row->word_count - tally->neutral - tally->technical - tally->code;
    block->word_count += row->word_count;
    block->has_spaceless |= row->has_spaceless;
    if (row->word_count > 1)
        block->widest = MAX(block->widest, row->columns);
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
        sum.neutral += tally->neutral;
        sum.technical += tally->technical;
        sum.code += tally->code;
        sum.capitalised += tally->capitalised;
    }
    return sum;
}
