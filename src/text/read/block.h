/* block: a run of non-blank lines under one quote prefix, measured word by word.
 *
 * A block is the unit of work. What is done to it depends on its own bytes and its MjContext
 * alone, and setting one block never moves the bounds or changes the context of another.
 */
#pragma once

#include "text/lines.h"
#include "text/read/marker.h"
#include "text/read/word.h"

/* How many words there are of each sort. A run of ideographs counts as several. */
typedef union {
    struct {
        uint32_t all, plain, common, personal, capital, technical, numbers, everyday;
    };
    uint32_t each[8]; /* the same counts, for loops that take four at a step */
} MjTally;

/* What a block tells its neighbours about itself. Setting the block does not change it. */
typedef struct {
    MjTally tally; /* all zero if there is no such block */
    MjTraits ending;
    size_t depth;
} MjSummary;

typedef struct {
    bool torn; /* the end of its last line was wrapped out of the quote */
    MjSummary before, after;
} MjContext;

/* A line of a block, with its words measured. */
typedef struct {
    MjLine line;
    MjMarker marker;
    const MjWord *words;
    size_t word_count;
    size_t margin, columns; /* where the text starts and ends */
    size_t indent;          /* the margin beyond the quote and the space that follows it */
    MjTraits traits;        /* of all its words together */
    MjTally tally;
    bool has_wide_gap; /* more than one column between two words */

    /* Filled in with its role. */
    MjRole role;
    int join_score;   /* how sure the judge is that it goes on from the row above; see weights.h */
    bool holds_break; /* its writer ended it in two spaces, and a row follows */
} MjRow;

typedef struct {
    MjLineRange lines;
    MjContext context;
    bool heeds_mending; /* a second run cannot know which lines were mended; see set/proof.h */
    MjRow *rows;
    MjWord *words;
    size_t row_capacity, word_capacity, row_count, word_count;
    MjTraits traits;
    MjTally tally;
} MjBlock;

/* The rows of a block from FIRST to LAST. */
typedef struct {
    const MjBlock *block;
    const MjRow *first, *last;
} MjParagraph;

void mj_block_clear(MjBlock *block);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjBlock, mj_block_clear)

/* Measures LINES, none of which is blank, and which stay the caller's. BLOCK is zeroed or was read
 * before. */
void mj_block_read(MjBlock *block, MjLineRange lines, bool is_shown);

MjSummary mj_block_summary(const MjBlock *block);

/* The paragraph that the judge found at FIRST. A line of layout is one on its own. */
MjParagraph mj_paragraph_at(const MjBlock *block, const MjRow *first);

/* Whether the lines of PARAGRAPH are just TEXT. */
bool mj_paragraph_is(MjParagraph paragraph, MjSpan text);

/* Whether a row near ROW has a marker of the same list. */
bool mj_row_has_sibling(const MjBlock *block, const MjRow *row);

/* The column at which the text after ROW's marker starts. */
size_t mj_row_item_column(const MjRow *row);

static inline const MjRow *
mj_block_end(const MjBlock *block)
{
    return block->rows + block->row_count;
}

static inline const MjWord *
mj_row_last_word(const MjRow *row)
{
    return &row->words[row->word_count - 1];
}

static inline bool
mj_paragraph_ends(const MjBlock *block, const MjRow *row)
{
    return row + 1 == mj_block_end(block) || row[1].role != MJ_ROLE_CONTINUES_PROSE;
}

static inline bool
mj_is_one_paragraph(const MjBlock *block)
{
    return mj_paragraph_at(block, block->rows).last + 1 == mj_block_end(block);
}

static inline bool
mj_row_was_mended(const MjBlock *block, const MjRow *row)
{
    return block->heeds_mending && row->line.is_mended;
}

/* Whether ROW closes a sentence, or opens what follows with a colon. */
static inline bool
mj_row_is_closed(const MjRow *row)
{
    return mj_row_last_word(row)->traits & MJ_WORD_CLOSING;
}

/* The columns between WORD and the one before it in its row. */
static inline size_t
mj_gap_before(const MjWord *word)
{
    return word->column - word[-1].column - word[-1].width;
}
