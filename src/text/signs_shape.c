#include "text/signs.h"

#include "text/syntax.h"
#include "text/unicode.h"

enum {
    RULE_LENGTH = 4,
    BOX_DRAWING_FIRST = 0x2500,
    BOX_DRAWING_LAST = 0x259F,
    UNDERLINE_SLACK = 2,
    COLUMN_GAP = 3,
    /* What a typist's thumb leaves, at most. */
    STRAY_GAP = 4,
    MIN_WORDS_TO_EXCUSE_GAP = 8,
    /* No row of a table has this many; text that was made from HTML has. */
    MIN_PARAGRAPH_WORDS = 30,
};

static bool
has_rule(MjSpan word)
{
    const gunichar first = mj_first_char(word);
    size_t run = 0;

    for (size_t i = 0; i < word.len && run < RULE_LENGTH; i++)
        run = mj_is_one_of(word.data[i], "-=_*#~+") ? run + 1 : 0;
    return run == RULE_LENGTH || (first >= BOX_DRAWING_FIRST && first <= BOX_DRAWING_LAST);
}

/* A rule or a frame stands at the edge of its line; between words, dashes are punctuation. */
bool
mj_is_drawing(MjPlace at)
{
    const MjWord *first = &at.block->words[at.row->first_word];
    const MjWord *last = first + at.row->word_count - 1;

    if (!first->only_letters && (has_rule(first->text) || mj_span_starts(first->text, "--")))
        return !mj_span_is(first->text, "--") || !mj_is_mid_sentence(at);
    if (!last->only_letters &&
        (mj_span_last(last->text) == '|' || (has_rule(last->text) && !mj_word_is_link(last->text))))
        return true;
    return at.row->tally.plain < at.row->tally.all && mj_span_has_byte(at.row->line.text, '|') &&
           mj_span_has(at.row->line.text, " | ") && !mj_is_mid_sentence(at);
}

/* Underlined to its own length. */
bool
mj_is_heading(MjPlace at)
{
    if (!mj_has_below(at))
        return false;

    const MjRow *below = at.row + 1;

    return below->word_count == 1 && below->columns + UNDERLINE_SLACK >= at.row->columns &&
           below->columns <= at.row->columns + UNDERLINE_SLACK &&
           mj_span_run(below->line.text, "-=~^*") == below->line.text.len;
}

static size_t
gap_before(const MjWord *word)
{
    return word->column - word[-1].column - word[-1].width;
}

/* A gap that neither a full stop nor a list marker accounts for. */
static bool
is_odd_gap(MjPlace at, size_t index)
{
    const MjWord *word = &at.block->words[at.row->first_word + index];
    const size_t gap = gap_before(word);

    if (gap == 1 || (index == 1 && mj_is_list_marker(word[-1].text)))
        return false;
    return gap > STRAY_GAP || !mj_word_ends_sentence(word[-1].text);
}

/* How many of the row's odd gaps end where a word of OTHER starts after a wide gap. */
static size_t
count_aligned_gaps(MjPlace at, const MjRow *other)
{
    const MjWord *words = &at.block->words[at.row->first_word];
    const MjWord *theirs = &at.block->words[other->first_word];
    size_t aligned = 0;

    for (size_t i = 1, j = 1; i < at.row->word_count; i++) {
        while (j < other->word_count && theirs[j].column < words[i].column)
            j++;
        aligned += j < other->word_count && theirs[j].column == words[i].column &&
                   gap_before(&theirs[j]) > 1 && is_odd_gap(at, i);
    }
    return aligned;
}

static bool
has_tab_between_words(MjPlace at)
{
    return at.row->has_tab &&
           (!mj_is_list_marker(mj_place_word(at, 0)) ||
            mj_span_has_byte(
                mj_span_between(mj_place_word(at, 1).data, mj_span_end(at.row->line.text)), '\t'));
}

/* Wide gaps alone prove nothing, for justified text has them too. It spreads them evenly, and
 * they line up with those of the next row only here and there. */
bool
mj_has_columns(MjPlace at)
{
    size_t odd = 0;
    size_t widest = 0;

    if (has_tab_between_words(at))
        return true;
    if (at.row->widest_gap <= 1)
        return at.row->has_spaceless && mj_span_has(at.row->line.text, "\u3000\u3000");
    for (size_t i = 1; i < at.row->word_count; i++) {
        if (is_odd_gap(at, i)) {
            odd++;
            widest = MAX(widest, gap_before(&at.block->words[at.row->first_word + i]));
        }
    }

    const size_t above = mj_has_above(at) ? count_aligned_gaps(at, at.row - 1) : 0;
    const size_t below = mj_has_below(at) ? count_aligned_gaps(at, at.row + 1) : 0;
    const size_t aligned = MAX(above, below);

    if (mj_row_is_padded(at.block, at.index))
        return aligned == odd && odd > 0 && 4 * at.row->tally.plain < 3 * at.row->tally.all;
    if (aligned > 1 || (aligned == 1 && (widest >= COLUMN_GAP || (above > 0 && below > 0))))
        return true;
    return (widest > STRAY_GAP && at.row->tally.plain < MIN_PARAGRAPH_WORDS) ||
           (widest >= COLUMN_GAP && at.row->tally.plain < MIN_WORDS_TO_EXCUSE_GAP * odd);
}
