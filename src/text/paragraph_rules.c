#include "text/paragraph_rules.h"

#include "text/item.h"

enum {
    MIN_WORDS = 4,
    MIN_SHOUTED_WORDS = 12,
    CODE_INDENT = 4,
    MAX_PROSE_INDENT = 24,
    MIN_SENTENCE_WORDS = 8,
    CENTRE_SLACK = 2,
};

typedef struct {
    const MjBlock *block;
    const MjRow *first, *last;
    MjTally tally;
    bool is_item;
    bool ends_sentence;
} Candidate;

static bool
is_one_line(const Candidate *it)
{
    return it->first == it->last;
}

/* Whether at least PERCENT of the words that tell either way are plain. Code counts double. */
static bool
is_plain(const Candidate *it, size_t percent)
{
    const size_t telling = it->tally.plain + it->tally.technical + 2 * (size_t)it->tally.code;

    return 100 * (size_t)it->tally.plain >= percent * telling;
}

/* Setting it would put the rest of its last line further from where that belongs. */
static bool
is_torn(const Candidate *it)
{
    return it->block->context.torn && it->last == &it->block->rows[it->block->row_count - 1] &&
           !it->ends_sentence;
}

/* A greeting, a sign-off, a line of an address; or a label and its link. */
static bool
is_short_line(const Candidate *it)
{
    if (!is_one_line(it) || it->tally.plain >= MIN_WORDS)
        return false;
    return it->block->row_count > 1 || it->tally.plain < it->tally.all ||
           (it->tally.capitalised > 0 && !it->ends_sentence);
}

/* A sentence that is cut off, or never was one, has more to prove. */
static bool
has_few_plain_words(const Candidate *it)
{
    enum { SENTENCE_PERCENT = 60, FRAGMENT_PERCENT = 75 };

    return !is_plain(it, it->ends_sentence ? SENTENCE_PERCENT : FRAGMENT_PERCENT) ||
           2 * it->tally.plain < it->tally.all;
}

/* Even German leaves a third of its words in lower case. A long sentence in capitals is only
 * shouting. */
static bool
is_names(const Candidate *it)
{
    return 3 * it->tally.capitalised > 2 * it->tally.plain && it->tally.capitalised > 1 &&
           !(it->ends_sentence && it->tally.plain >= MIN_SHOUTED_WORDS);
}

static bool
is_clear_prose(const Candidate *it)
{
    enum { CLEAR_PERCENT = 85 };

    return is_plain(it, CLEAR_PERCENT) && it->tally.plain >= MIN_SENTENCE_WORDS &&
           (it->ends_sentence || !is_one_line(it));
}

/* Indenting is how writers mark what they pasted, so only clear prose is set there. */
static bool
is_indented_block(const Candidate *it)
{
    const size_t indent = MIN(mj_row_indent(it->first), mj_row_indent(it->last));

    return indent > MAX_PROSE_INDENT ||
           (indent >= CODE_INDENT && !it->is_item && !is_clear_prose(it));
}

/* Lines that start in different columns, but have their middles in the same one. */
static bool
is_centred(const Candidate *it)
{
    const size_t ends = it->first->margin + it->first->columns;
    bool steps = false;

    for (const MjRow *row = it->first; row <= it->last; row++) {
        if (mj_row_indent(row) == 0 || row->margin + row->columns > ends + CENTRE_SLACK ||
            row->margin + row->columns + CENTRE_SLACK < ends)
            return false;
        steps |= row->margin > it->first->margin + 1 || row->margin + 1 < it->first->margin;
    }
    return steps && !it->is_item;
}

static bool
is_program_text(MjReason reason)
{
    return reason == MJ_REASON_CODE || reason == MJ_REASON_LOG || reason == MJ_REASON_SYMBOLS ||
           reason == MJ_REASON_COLUMNS || reason == MJ_REASON_COMMENT || reason == MJ_REASON_HUNK ||
           reason == MJ_REASON_FIELD || reason == MJ_REASON_ENTRY ||
           reason == MJ_REASON_AMID_LAYOUT;
}

static bool
has_lower_case_start(const Candidate *it)
{
    for (const MjRow *row = it->first + 1; row <= it->last; row++) {
        if (mj_word_case(mj_row_word(it->block, row, 0)) != MJ_CASE_UPPER)
            return true;
    }
    return false;
}

/* A line of plain words inside a log or a table is one more line of it. */
static bool
is_amid_layout(const Candidate *it)
{
    const MjRow *rows = it->block->rows;
    const bool above = it->first > rows && is_program_text(it->first[-1].reason);
    const bool below =
        it->last + 1 < rows + it->block->row_count && is_program_text(it->last[1].reason);

    if (is_one_line(it))
        return !it->is_item && (above || below) && !is_clear_prose(it);
    return above && !it->is_item && !it->ends_sentence && !has_lower_case_start(it);
}

/* Several uneven lines with not a comma among them are a list that has no markers. */
static bool
is_unmarked_list(const Candidate *it)
{
    const MjRun run = { it->block, it->first, it->last };
    size_t loose = 0;

    if (it->ends_sentence || it->last - it->first < 2)
        return false;
    for (const MjRow *row = it->first; row <= it->last; row++) {
        if (mj_row_ends_sentence(it->block, row) || mj_span_has(row->line.text, ", ") ||
            mj_span_has(row->line.text, ". "))
            return false;
        loose += row < it->last && !mj_is_nearly_full(run, row, mj_wrap_near(run, row));
    }
    return loose > 1;
}

/* Joined, `hyphen-` and `ated` would have a space between them, and words are never merged. */
static bool
is_hyphenated(const Candidate *it)
{
    for (const MjRow *row = it->first; row < it->last; row++) {
        if (mj_word_is_hyphenated(mj_row_last_word(it->block, row)))
            return true;
    }
    return false;
}

static const struct {
    MjReason reason;
    bool (*applies)(const Candidate *it);
} rules[] = {
    { MJ_REASON_SHORT_LINE, is_short_line }, { MJ_REASON_SYMBOLS, has_few_plain_words },
    { MJ_REASON_NAMES, is_names },           { MJ_REASON_INDENTED, is_indented_block },
    { MJ_REASON_CENTRED, is_centred },       { MJ_REASON_AMID_LAYOUT, is_amid_layout },
    { MJ_REASON_LOST_PREFIX, is_torn },      { MJ_REASON_ENTRY, is_unmarked_list },
    { MJ_REASON_HYPHENATED, is_hyphenated },
};

MjReason
mj_judge_paragraph(MjParagraph paragraph)
{
    const MjBlock *block = paragraph.block;
    const Candidate it = {
        .block = block,
        .first = &block->rows[paragraph.first],
        .last = &block->rows[paragraph.end - 1],
        .tally = mj_paragraph_tally(paragraph),
        .is_item = mj_row_has_marker(block, &block->rows[paragraph.first]),
        .ends_sentence = mj_row_ends_sentence(block, &block->rows[paragraph.end - 1]),
    };

    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (rules[i].applies(&it))
            return rules[i].reason;
    }
    return it.is_item ? MJ_REASON_LIST_ITEM : MJ_REASON_PROSE;
}
