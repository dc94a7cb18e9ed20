#include "text/judge/features.h"

#include "text/read/forward.h"
#include "text/read/syntax.h"
#include "text/read/unicode.h"

enum {
    MOST = 4,
    CLAUSE_WORDS = 5,
    STAMP_WORDS = 4,
    TAG_WORDS = 3,
    RULE_LENGTH = 4,
    BOX_DRAWING_FIRST = 0x2500,
    BOX_DRAWING_LAST = 0x259F,
    MAX_ATTRIBUTION_WORDS = 24,
};

/* The first word that is no marker. */
static const MjWord *
opening(const MjRow *row)
{
    return &row->words[row->marker.gap.len > 0 && row->word_count > 1];
}

int
mj_has_word(const MjPlace *at, unsigned which)
{
    return (at->row->traits & which) != 0;
}

int
mj_starts_with(const MjPlace *at, unsigned which)
{
    return (opening(at->row)->traits & which) != 0;
}

int
mj_second_word_is(const MjPlace *at, unsigned which)
{
    return opening(at->row) < mj_row_last_word(at->row) && opening(at->row)[1].traits & which;
}

int
mj_ends_with(const MjPlace *at, unsigned which)
{
    return (mj_row_last_word(at->row)->traits & which) != 0;
}

/* Plain words that end in a certain way, with more after them. */
int
mj_has_inside(const MjPlace *at, unsigned which)
{
    int count = 0;

    for (const MjWord *word = opening(at->row);
         at->row->traits & which && word < mj_row_last_word(at->row); word++)
        count += word->traits & which && word->traits & MJ_WORD_PLAIN;
    return MIN(count, 2);
}

int
mj_plain_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_eighths(at->row->tally.plain, at->row->tally.all);
}

int
mj_common_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return MIN(mj_eighths(at->row->tally.common, at->row->tally.all), MOST);
}

int
mj_common_words(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return (int)MIN(at->row->tally.common, CLAUSE_WORDS + 1);
}

int
mj_personal_words(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return (int)MIN(at->row->tally.personal, 2);
}

int
mj_capital_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_eighths(at->row->tally.capital, at->row->tally.all);
}

int
mj_technical_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_eighths(at->row->tally.technical, at->row->tally.all);
}

int
mj_technical_words(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return (int)MIN(at->row->tally.technical, MOST);
}

int
mj_number_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_eighths(at->row->tally.numbers, at->row->tally.all);
}

int
mj_lacks_common_words(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->row->tally.common == 0 && at->row->tally.all >= CLAUSE_WORDS;
}

int
mj_is_sentence(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjWord *first = opening(at->row);

    return first->traits & MJ_WORD_PLAIN && !(first->traits & MJ_WORD_LOWER) &&
           mj_row_is_closed(at->row) && at->row->tally.plain >= CLAUSE_WORDS;
}

int
mj_has_key(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->row->traits & (MJ_WORD_COLON | MJ_WORD_SPACELESS) &&
           mj_key_of(at->row->line.text).len > 0;
}

/* A field, where `Note:` would open a sentence. */
int
mj_has_short_value(const MjPlace *at, unsigned which)
{
    return mj_has_key(at, which) && !mj_row_is_closed(at->row) && at->row->tally.common < MOST;
}

/* [INFO], [ 12.5], <nick> */
int
mj_has_tag(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_is_one_of(at->row->line.text.data[0], "[<");
}

int
mj_is_bracketed(const MjPlace *at, unsigned which)
{
    return mj_has_tag(at, which) && mj_is_one_of(mj_span_last(at->row->line.text), "]>");
}

int
mj_has_prompt(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    for (size_t i = 0; i < MIN(at->row->word_count, 2); i++) {
        const MjWord *word = &at->row->words[i];

        if (word->traits & MJ_WORD_PLAIN)
            break;
        if (mj_is_prompt(word->text) || mj_span_has(word->text, ":~") ||
            mj_span_ends(word->text, "]$") || mj_span_ends(word->text, "]#"))
            return true;
    }
    return false;
}

int
mj_has_comment(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjSpan text = at->row->line.text;

    return text.data[0] == '#' || mj_is_comment_leader(at->row->words->text) ||
           mj_span_ends(text, "*/") || (text.data[0] == '*' && at->row->indent == 1);
}

/* A program starts each line with when or where. */
int
mj_has_stamp(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    for (size_t i = 0; i < MIN(at->row->word_count, STAMP_WORDS); i++) {
        const MjTraits traits = at->row->words[i].traits;

        if (traits & MJ_WORD_TIME || (traits & MJ_WORD_COLON && !(traits & MJ_WORD_PLAIN)))
            return true;
        if (traits & MJ_WORD_COMMON)
            break;
    }
    return false;
}

int
mj_has_assignment(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    for (size_t i = 0; i < MIN(at->row->word_count, TAG_WORDS); i++) {
        const MjWord *word = &at->row->words[i];

        if (word->traits & (MJ_WORD_CODE | MJ_WORD_SYMBOL) &&
            (mj_span_has_byte(word->text, '=') || mj_span_has(word->text, "<-")))
            return true;
        if (word->traits & MJ_WORD_COMMON)
            break;
    }
    return false;
}

int
mj_ends_like_code(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_is_one_of(mj_span_last(at->row->line.text), ";{}\\|");
}

static bool
is_rule(const MjWord *word)
{
    if (word->traits & (MJ_WORD_PLAIN | MJ_WORD_LINK))
        return false;

    const gunichar first = mj_first_char(word->text);

    return mj_span_run(word->text, "-=_*#~+") >= RULE_LENGTH - 1 ||
           (first >= BOX_DRAWING_FIRST && first <= BOX_DRAWING_LAST);
}

/* A rule or a frame stands at the edge of its line; between words, dashes are punctuation. */
int
mj_has_rule(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return is_rule(at->row->words) || is_rule(mj_row_last_word(at->row)) ||
           (at->row->traits & MJ_WORD_SYMBOL && mj_span_has(at->row->line.text, "| "));
}

/* Counts the signs of one in a row and the next, into which it may have been wrapped. */
int
mj_is_attribution(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjRow *last = at->below != NULL && !mj_row_is_closed(at->row) ? at->below : at->row;
    const MjTraits traits = at->row->traits | last->traits;

    if (!(mj_row_last_word(last)->traits & (MJ_WORD_COLON | MJ_WORD_WROTE)) ||
        at->row->tally.all > MAX_ATTRIBUTION_WORDS)
        return 0;
    return !!(traits & MJ_WORD_WROTE) + !!(at->row->traits & MJ_WORD_TIME) +
           !!(at->row->traits & MJ_WORD_DATE) +
           (traits & MJ_WORD_ADDRESS || mj_span_has_byte(at->row->line.text, '<'));
}

/* A program's name and its arguments, none of which is a word such as `the`. */
int
mj_is_command(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjWord *name = opening(at->row);
    const MjWord *last = mj_row_last_word(at->row);
    int signs = !!(name->traits & (MJ_WORD_COMMAND | MJ_WORD_PATH));

    if (name->traits & (MJ_WORD_CAPITAL | MJ_WORD_COMMON | MJ_WORD_COMMA))
        return 0;
    for (const MjWord *word = name + 1; word <= MIN(last, name + TAG_WORDS); word++) {
        if (word->traits & (MJ_WORD_COMMON | MJ_WORD_COMMA))
            return word == name + 1 ? 0 : signs / 2;
        signs += !!(word->traits & (MJ_WORD_OPTION | MJ_WORD_PATH | MJ_WORD_COMMAND));
    }
    return MIN(signs, 2);
}

int
mj_has_change_mark(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjSpan text = at->row->line.text;

    return (text.data[0] == '+' && !g_ascii_isdigit(mj_span_at(text, 1))) ||
           (text.data[0] == '-' && at->below != NULL && at->below->line.text.data[0] == '+');
}

/* A greeting or a sign-off. */
int
mj_is_courtesy(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->row->traits & MJ_WORD_COURTESY && at->row->tally.all <= MOST;
}
