#include "text/read/block.h"

#include "base/unicode.h"
#include "text/read/patch.h"

enum { COLUMNS_PER_SPACELESS_WORD = 5, SIBLING_REACH = 12 };

void
mj_block_clear(MjBlock *block)
{
    g_free(block->rows);
    g_free(block->words);
}

static void
count_word(MjTally *tally, const MjWord *word)
{
    const MjTraits traits = word->traits;

    tally->all++;
    tally->plain += !!(traits & MJ_WORD_PLAIN);
    tally->common += !!(traits & MJ_WORD_COMMON);
    tally->personal += !!(traits & MJ_WORD_PERSONAL);
    tally->capital += !!(traits & MJ_WORD_CAPITAL);
    tally->technical += !!(traits & MJ_WORD_TECHNICAL);
    tally->numbers += !!(traits & (MJ_WORD_NUMBER | MJ_WORD_SYMBOL));
    if (traits & MJ_WORD_SPACELESS) {
        tally->all += word->width / COLUMNS_PER_SPACELESS_WORD;
        tally->plain += word->width / COLUMNS_PER_SPACELESS_WORD;
        tally->common += word->width / COLUMNS_PER_SPACELESS_WORD / 2;
    }
}

static MjRow
read_row(MjLine line, MjWord *words, bool is_shown)
{
    const size_t margin = mj_column_after(0, mj_line_lead(&line));
    const size_t usual = mj_column_after(0, line.quote) + (line.depth > 0);
    MjRow row = {
        .line = line,
        .marker = mj_marker_read(line.text),
        .words = words,
        .margin = margin,
        .columns = margin,
        .indent = margin - MIN(usual, margin),
    };

    for (const char *p = line.text.data, *end = mj_span_end(line.text); p < end;) {
        MjWord *word = &words[row.word_count++];

        mj_word_read(word, mj_span_between(p, end), is_shown);
        word->column = (uint32_t)row.columns;
        row.columns += word->width;
        for (p = mj_span_end(word->text); p < end && mj_is_blank(*p); p++)
            row.columns = mj_next_column(row.columns, *p);
        row.wide_gaps += row.columns > word->column + word->width + 1;
        row.traits |= word->traits;
        count_word(&row.tally, word);
    }
    return row;
}

void
mj_block_read(MjBlock *block, MjSpan text, bool is_shown)
{
    const size_t lines = mj_span_count(text, '\n') + 1;
    bool in_hunk = block->context.in_hunk;

    if (lines > block->row_room || text.len / 2 >= block->word_room) {
        mj_block_clear(block);
        block->rows = g_new(MjRow, block->row_room = MAX(block->row_room, lines));
        block->words = g_new(MjWord, block->word_room = MAX(block->word_room, text.len / 2 + 1));
    }
    *block = (MjBlock){ text,          block->context,  block->rows,
                        block->words,  block->row_room, block->word_room,
                        .row_count = 0 };
    while (text.len > 0) {
        MjRow *row = &block->rows[block->row_count++];

        *row = read_row(mj_line_take(&text), &block->words[block->word_count], is_shown);
        row->in_hunk = in_hunk;
        in_hunk = in_hunk || mj_is_diff_header(row->line.text);
        block->word_count += row->word_count;
        block->traits |= row->traits;
        block->tally.all += row->tally.all;
        block->tally.common += row->tally.common;
        block->tally.personal += row->tally.personal;
    }
}

MjGlimpse
mj_block_glimpse(const MjBlock *block)
{
    const size_t depth = block->rows[0].line.depth;

    /* There the words change with the line breaks. */
    if (block->traits & MJ_WORD_SPACELESS)
        return (MjGlimpse){ { .all = 1, .common = 1 }, MJ_WORD_STOP, depth };
    return (MjGlimpse){ block->tally, block->words[block->word_count - 1].traits, depth };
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
mj_row_has_sibling(const MjBlock *block, const MjRow *row)
{
    const MjRow *first = row - MIN(row - block->rows, SIBLING_REACH);
    const MjRow *end = row + MIN(mj_block_end(block) - row, SIBLING_REACH + 1);

    for (const MjRow *other = first; other < end && row->marker.sign.len > 0; other++) {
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
    return mj_column_after(row->margin + mj_text_width(row->marker.sign), row->marker.gap);
}
