#include "text/judge/wording.h"

#include "base/unicode.h"
#include "text/read/syntax.h"

enum {
    FIRST_WORDS = 4,
    RULE_LENGTH = 3,
    BOX_DRAWING_FIRST = 0x2500,
    BOX_DRAWING_LAST = 0x259F,
    MAX_ATTRIBUTION_WORDS = 24
};

const MjWord *
mj_opening_word(const MjRow *row)
{
    return &row->words[row->marker.gap.len > 0 && row->word_count > 1];
}

size_t
mj_longest_run(const MjRow *row, MjTraits traits)
{
    size_t longest = 0;

    for (size_t i = 0, run = 0; i < row->word_count; i++) {
        run = (row->words[i].traits & traits) && row->words[i].traits & MJ_WORD_PLAIN ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    return longest + row->tally.all - row->word_count;
}

size_t
mj_count_inside(const MjRow *row, MjTraits ending)
{
    size_t count = 0;

    for (size_t i = 0; row->traits & ending && i + 1 < row->word_count; i++)
        count += row->words[i].traits & ending && row->words[i].traits & MJ_WORD_PLAIN;
    return count;
}

size_t
mj_attribution_signs(const MjRow *row, const MjRow *below)
{
    const MjRow *last = below != NULL && !mj_row_is_closed(row) ? below : row;
    const MjTraits traits = row->traits | last->traits;

    if (!(mj_row_last_word(last)->traits & (MJ_WORD_COLON | MJ_WORD_WROTE)) ||
        row->tally.all > MAX_ATTRIBUTION_WORDS)
        return 0;
    return (size_t)(traits & MJ_WORD_ADDRESS || mj_span_has_byte(row->line.text, '<')) +
           !!(traits & MJ_WORD_WROTE) + !!(row->traits & MJ_WORD_TIME) +
           !!(row->traits & MJ_WORD_DATE);
}

/* A program's name and its arguments, none of which is a word such as `the`. */
size_t
mj_command_signs(const MjRow *row)
{
    const MjWord *name = mj_opening_word(row);
    size_t signs = !!(name->traits & (MJ_WORD_COMMAND | MJ_WORD_PATH));

    if (name->traits & (MJ_WORD_CAPITAL | MJ_WORD_COMMON | MJ_WORD_COMMA))
        return 0;
    for (const MjWord *word = name + 1; word <= mj_row_last_word(row) && word - name < FIRST_WORDS;
         word++) {
        if (word->traits & (MJ_WORD_COMMON | MJ_WORD_COMMA))
            return word == name + 1 ? 0 : signs / 2;
        signs += !!(word->traits & (MJ_WORD_OPTION | MJ_WORD_PATH | MJ_WORD_COMMAND));
    }
    return signs;
}

/* Whether a word passes TEST before any such as `the` has been said. */
static inline bool
opens_with(const MjRow *row, bool (*test)(const MjWord *word))
{
    for (size_t i = 0;
         i < MIN(row->word_count, FIRST_WORDS) && !(row->words[i].traits & MJ_WORD_COMMON); i++) {
        if (!(row->words[i].traits & MJ_WORD_PLAIN) && test(&row->words[i]))
            return true;
    }
    return false;
}

static bool
is_prompt(const MjWord *word)
{
    return mj_is_prompt(word->text) || mj_span_has(word->text, ":~") ||
           mj_span_ends(word->text, "]$") || mj_span_ends(word->text, "]#");
}

/* A program starts each line with when or where. */
static bool
is_stamp(const MjWord *word)
{
    return word->traits & (MJ_WORD_TIME | MJ_WORD_COLON);
}

static bool
assigns(const MjWord *word)
{
    return !(word->traits & MJ_WORD_LINK) &&
           (mj_span_has_byte(word->text, '=') || mj_span_has(word->text, "<-"));
}

bool
mj_has_prompt(const MjRow *row)
{
    return opens_with(row, is_prompt);
}

bool
mj_has_stamp(const MjRow *row)
{
    return opens_with(row, is_stamp);
}

bool
mj_has_assignment(const MjRow *row)
{
    return opens_with(row, assigns);
}

bool
mj_has_comment_after_code(const MjRow *row)
{
    for (size_t i = 1; i < row->word_count && !(row->words[i - 1].traits & MJ_WORD_COMMON); i++) {
        const MjWord *word = &row->words[i];

        if (!(word[-1].traits & MJ_WORD_PLAIN) &&
            (word->text.data[0] == '#' || mj_is_comment_leader(word->text)))
            return true;
    }
    return false;
}

static bool
is_rule(const MjWord *word)
{
    const gunichar first = mj_first_char(word->text);

    return !(word->traits & MJ_WORD_PLAIN) &&
           (mj_span_run(word->text, "-=_*#~+") >= RULE_LENGTH ||
            (first >= BOX_DRAWING_FIRST && first <= BOX_DRAWING_LAST));
}

/* A rule or a frame stands at the edge of its line; between words, dashes are punctuation. */
bool
mj_has_rule(const MjRow *row)
{
    return is_rule(row->words) || is_rule(mj_row_last_word(row)) ||
           (row->traits & MJ_WORD_SYMBOL && mj_span_has(row->line.text, "| "));
}
