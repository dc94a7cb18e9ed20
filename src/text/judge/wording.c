#include "text/judge/wording.h"

#include "base/field.h"
#include "text/read/key.h"
#include "text/read/syntax.h"
#include "text/unicode.h"

enum {
    FIRST_WORDS = 4, /* those that tell how a row starts */
    OPENING_WORDS = 6,
    MAX_NAME_WORDS = 3,
    RULE_LENGTH = 3,
    ELLIPSIS_DOTS = 6, /* at most */
    BOX_DRAWING_FIRST = 0x2500,
    BOX_DRAWING_LAST = 0x259F,
    MAX_ATTRIBUTION_WORDS = 24
};

static bool
is_all_plain(const MjRow *row)
{
    return row->tally.plain == row->tally.all;
}

size_t
mj_count_opening_plain(const MjRow *row)
{
    const MjWord *first = mj_opening_word(row);
    const MjWord *word = first;

    while (word <= mj_row_last_word(row) && word - first < OPENING_WORDS &&
           (word->traits & (MJ_WORD_PLAIN | MJ_WORD_COLON)) == MJ_WORD_PLAIN)
        word++;
    return (size_t)(word - first);
}

size_t
mj_same_start(const MjRow *row, const MjRow *other)
{
    const MjSpan text = row->line.text;
    const size_t most = other != NULL ? MIN(text.len, other->line.text.len) : 0;
    size_t len = 0;

    while (len < most && text.data[len] == other->line.text.data[len])
        len++;
    return len;
}

bool
mj_has_open_bracket(const MjRow *row)
{
    const MjSpan text = row->line.text;

    return mj_span_has_byte(text, '(') && mj_span_count(text, '(') > mj_span_count(text, ')');
}

static size_t
count_attribution_signs(const MjRow *first, const MjRow *last)
{
    if (!(mj_row_last_word(last)->traits & (MJ_WORD_COLON | MJ_WORD_WROTE)) ||
        first->tally.all > MAX_ATTRIBUTION_WORDS)
        return 0;

    const MjTraits traits = first->traits | last->traits;

    return (size_t)(traits & MJ_WORD_ADDRESS || mj_span_has_byte(first->line.text, '<')) +
           !!(traits & MJ_WORD_WROTE) + !!(traits & MJ_WORD_TIME) + !!(traits & MJ_WORD_DATE);
}

size_t
mj_count_attribution_signs(const MjRow *row)
{
    return count_attribution_signs(row, row);
}

size_t
mj_count_wrapped_attribution_signs(const MjRow *row, const MjRow *below)
{
    if (below == NULL || mj_row_last_word(row)->traits & MJ_WORD_COLON)
        return 0;
    return count_attribution_signs(row, below);
}

static bool
is_name(const MjRow *row)
{
    return row->tally.all <= MAX_NAME_WORDS && row->marker.text.len == 0 && is_all_plain(row) &&
           !(row->words->traits & MJ_WORD_LOWER) && !mj_row_is_closed(row);
}

bool
mj_is_sign_off(const MjRow *row, const MjRow *below)
{
    return below != NULL && is_name(below) &&
           (mj_row_last_word(row)->traits & MJ_WORD_COMMA || row->traits & MJ_WORD_COURTESY);
}

size_t
mj_count_command_signs(const MjRow *row)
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

bool
mj_has_key(const MjRow *row)
{
    return row->traits & (MJ_WORD_COLON | MJ_WORD_SPACELESS) && mj_starts_with_key(row->line.text);
}

bool
mj_is_mail_field_row(const MjRow *row)
{
    return row->words->traits & MJ_WORD_COLON && mj_is_mail_field(mj_word_core(row->words->text));
}

bool
mj_ends_in_colon_and_link(const MjRow *row)
{
    const MjWord *last = mj_row_last_word(row);

    return last->traits & MJ_WORD_LINK && last > row->words && last[-1].traits & MJ_WORD_COLON;
}

/* A word such as `the`. One of a single letter is as often a variable. */
static bool
is_speech(const MjWord *word)
{
    return word->traits & MJ_WORD_COMMON && word->width > 1 + !!(word->traits & MJ_WORD_COMMA);
}

/* Whether one of the first words that are not plain passes TEST, before any speech. */
static inline bool
starts_with(const MjRow *row, bool (*test)(const MjWord *word))
{
    const size_t count = is_all_plain(row) ? 0 : MIN(row->word_count, FIRST_WORDS);

    for (size_t i = 0; i < count && !is_speech(&row->words[i]); i++) {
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

bool
mj_starts_with_prompt(const MjRow *row)
{
    return starts_with(row, is_prompt);
}

bool
mj_starts_with_tag(const MjRow *row)
{
    const MjWord *first = row->words;

    return first->traits & MJ_WORD_SPECIAL && !(first->traits & MJ_WORD_NUMBER) &&
           mj_span_has(mj_span_find(first->text, "["), "]");
}

static bool
is_stamp(const MjWord *word)
{
    return word->traits & (MJ_WORD_TIME | MJ_WORD_COLON);
}

bool
mj_starts_with_stamp(const MjRow *row)
{
    return starts_with(row, is_stamp);
}

static bool
assigns(const MjWord *word)
{
    return !(word->traits & MJ_WORD_LINK) &&
           (mj_span_has_byte(word->text, '=') || mj_span_has(word->text, "<-"));
}

bool
mj_starts_with_assignment(const MjRow *row)
{
    return starts_with(row, assigns);
}

static bool
opens_comment(const MjWord *word)
{
    return word->text.data[0] == '#' || mj_is_comment_leader(word->text);
}

/* `#.` starts an item. */
bool
mj_is_comment(const MjRow *row)
{
    return opens_comment(mj_opening_word(row)) || mj_span_ends(row->line.text, "*/");
}

bool
mj_is_starred_comment(const MjRow *row, const MjRow *below)
{
    return mj_span_starts(row->line.text, "* ") && row->indent == 1 && !mj_row_is_closed(row) &&
           below != NULL && below->line.text.data[0] == '*';
}

bool
mj_has_comment_after_code(const MjRow *row)
{
    const MjWord *end = row->words + (is_all_plain(row) ? 0 : row->word_count);
    bool has_code = false;

    for (const MjWord *word = row->words; word < end && !is_speech(word); word++) {
        if (has_code && opens_comment(word))
            return true;
        has_code |= !(word->traits & MJ_WORD_PLAIN);
    }
    return false;
}

static bool
is_rule(const MjWord *word)
{
    const gunichar first = mj_first_char(word->text);

    return !(word->traits & MJ_WORD_PLAIN) &&
           (mj_span_run(word->text, "-=_*#~+") >= RULE_LENGTH ||
            mj_span_run(word->text, ".") > ELLIPSIS_DOTS ||
            (first >= BOX_DRAWING_FIRST && first <= BOX_DRAWING_LAST));
}

/* A rule stands at the edge of its line; between words, dashes are punctuation. */
bool
mj_has_rule(const MjRow *row)
{
    return is_rule(row->words) || is_rule(mj_row_last_word(row)) ||
           (row->traits & MJ_WORD_SYMBOL && mj_span_has(row->line.text, "| "));
}
