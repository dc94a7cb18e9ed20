/* block: a run of non-blank lines under one quote prefix, measured word by word.
 *
 * A block is the unit of work. What is done to it depends on its own bytes and its MjContext
 * alone, and setting one block never moves the bounds or changes the context of another.
 */
#pragma once

#include "base/line.h"
#include "text/reason.h"
#include "text/word.h"

/* What the lines around a block say about it. */
typedef struct {
    bool in_hunk; /* a hunk header stood earlier at this quote depth */
    bool torn;    /* the end of one of its lines was wrapped out of the quote */
} MjContext;

/* How many words there are of each sort. A run of ideographs counts as several. */
typedef struct {
    uint32_t all, plain, neutral, technical, code, capitalised;
} MjTally;

typedef struct {
    MjLine line;
    size_t first_word, word_count;
    size_t margin, columns; /* where the text starts and ends */
    size_t narrowest_gap, widest_gap;
    size_t wide_gaps; /* how many are more than one space */
    MjTally tally;
    bool has_tab, has_control, has_spaceless;
    bool has_marks; /* a colon, or a word that is more than letters and punctuation */

    /* The classifier's verdict. */
    MjReason reason;
    bool runs_on; /* the next row belongs to the same paragraph */
} MjRow;

typedef struct {
    MjSpan text;
    MjContext context;
    MjRow *rows;
    MjWord *words;
    size_t row_count, word_count;
    size_t row_capacity, word_capacity;
    size_t widest; /* the columns of the longest row that has a gap */
    bool has_spaceless;
} MjBlock;

/* Rows FIRST to END - 1 of a block. */
typedef struct {
    const MjBlock *block;
    size_t first, end;
} MjParagraph;

MjBlock *mj_block_new(void);
void mj_block_free(MjBlock *block);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjBlock, mj_block_free)

/* Measures TEXT, which has no blank line and stays the caller's. */
void mj_block_read(MjBlock *block, MjSpan text, MjContext context);

/* Whether the row was padded to the block's width, as in justified text. */
bool mj_row_is_padded(const MjBlock *block, size_t index);

/* The paragraph that the classifier found at row FIRST. A line of layout is one on its own. */
MjParagraph mj_paragraph_at(const MjBlock *block, size_t first);
MjSpan mj_paragraph_text(MjParagraph paragraph);
MjTally mj_paragraph_tally(MjParagraph paragraph);

/* Word INDEX of ROW, or an empty span. */
static inline MjSpan
mj_row_word(const MjBlock *block, const MjRow *row, size_t index)
{
    return index < row->word_count ? block->words[row->first_word + index].text
                                   : mj_span_skip(row->line.text, row->line.text.len);
}

static inline MjSpan
mj_row_last_word(const MjBlock *block, const MjRow *row)
{
    return mj_row_word(block, row, row->word_count - 1);
}

static inline bool
mj_row_ends_sentence(const MjBlock *block, const MjRow *row)
{
    return mj_word_ends_sentence(mj_row_last_word(block, row));
}

/* The columns of margin beyond the quote and the space that follows it. */
static inline size_t
mj_row_indent(const MjRow *row)
{
    const size_t usual = mj_column_after(0, row->line.quote) + (row->line.depth > 0);

    return row->margin > usual ? row->margin - usual : 0;
}
