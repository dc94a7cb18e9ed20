#include "text/read/syntax.h"

#include "base/field.h"
#include "text/line.h"
#include "text/read/marker.h"
#include "text/unicode.h"

static bool
is_bracketed_number(MjSpan word)
{
    if (mj_span_at(word, 0) != '[')
        return false;

    const size_t digits = mj_span_digits(mj_span_skip(word, 1));
    const MjSpan rest = mj_span_skip(word, 1 + digits);

    return digits > 0 && (mj_span_is(rest, "]") || mj_span_is(rest, "]:"));
}

bool
mj_is_prompt(MjSpan word)
{
    const char last = mj_span_last(word);

    if (last == '>')
        return g_ascii_isalnum(word.data[0]) && !mj_span_has_byte(word, '<') &&
               !mj_span_has_byte(word, '@') && !mj_span_has(word, "//");
    if (last != '$' && last != '%' && last != '#')
        return false;
    return word.len == 1 ? last != '#' : mj_span_has_byte(word, '@') || mj_span_has_byte(word, '~');
}

bool
mj_is_comment_leader(MjSpan word)
{
    return mj_span_starts(word, "//") || mj_span_starts(word, "/*") || mj_span_is(word, "*/") ||
           mj_span_starts(word, "#!") || (word.len > 0 && mj_span_run(word, "#") == word.len) ||
           mj_span_starts(word, ";;") || mj_span_starts(word, "%%");
}

static bool
is_invisible(gunichar c)
{
    return c > G_MAXINT8 && (g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT);
}

bool
mj_shows_as_quote(MjSpan text)
{
    for (;;) {
        if (mj_colour_code_length(text) > 0)
            text = mj_span_skip(text, mj_colour_code_length(text));
        else if (mj_is_blank(mj_span_at(text, 0)) || is_invisible(mj_first_char(text)))
            text = mj_without_first_char(text);
        else
            return mj_quote_mark_length(text) > 0;
    }
}

/* `diff --git` opens a patch, and `begin 644` a uuencoded file. */
static inline bool
is_markup_keyword(MjSpan word, MjSpan next)
{
    const char start = mj_span_at(next, 0);

    if (start == '-')
        return mj_span_is(word, "diff");
    return g_ascii_isdigit(start) && mj_span_is(word, "begin") &&
           mj_span_run(next, "01234567") == next.len && next.len >= strlen("644");
}

static bool
is_markup_punctuation(MjSpan word)
{
    static const char *const openers[] = {
        "--", "```", "~~~", "@@", "+++", "***************", "{code", "{noformat", "<#",
    };

#pragma GCC unroll 16
    for (size_t i = 0; i < G_N_ELEMENTS(openers); i++) {
        if (mj_span_starts(word, openers[i]))
            return true;
    }
    return false;
}

bool
mj_is_markup(MjSpan word, MjSpan next)
{
    return is_markup_keyword(word, next) || is_markup_punctuation(word);
}

/* `Subject:` is a key wherever it stands. `Hafen:` may be a German noun, unless a value follows.
 * `Club<https://example.org>` is a link that Outlook has glued to its text. */
static bool
would_read_as_field(MjSpan word, MjSpan next)
{
    const MjSpan name = mj_field_name(word);

    return name.len > 0 && !mj_span_has_byte(name, '<') &&
           ((g_ascii_isupper(name.data[0]) && next.len > 0) || mj_is_mail_field(name));
}

/* At the start of a line it would pass for an indent. */
static bool
starts_invisibly(MjSpan word)
{
    return is_invisible(mj_first_char(word));
}

/* `n>0` is a word, but other programs would show its line as a quote. */
static bool
resembles_quote(MjSpan word)
{
    return mj_lookalike_mark_length(word) > 0;
}

/* A mailbox would put `>` before it. */
static bool
is_from(MjSpan word)
{
    return mj_span_is(word, "From");
}

/* Each rule is put only to words that have one of the traits that it needs. */
static const struct {
    MjTraits needs;
    bool (*test)(MjSpan word);
    bool (*test_pair)(MjSpan word, MjSpan next);
} rules[] = {
    { MJ_WORD_CAPITAL, .test = is_from },
    { MJ_WORD_PLAIN, .test_pair = is_markup_keyword },
    { MJ_WORD_PUNCTUATED, .test = is_markup_punctuation },
    { MJ_WORD_SPECIAL, .test_pair = would_read_as_field },
    { MJ_WORD_SPECIAL, .test = is_bracketed_number },
    { MJ_WORD_SPECIAL, .test = mj_is_prompt },
    { MJ_WORD_SPECIAL, .test = mj_is_comment_leader },
    { MJ_WORD_SPECIAL, .test = mj_shows_as_quote },
    { MJ_WORD_SPECIAL, .test = resembles_quote },
    { MJ_WORD_PUNCTUATED | MJ_WORD_NON_ASCII, .test = mj_is_marker },
    { MJ_WORD_NON_ASCII, .test = starts_invisibly },
};

bool
mj_makes_syntax(const MjWord *word, MjSpan next)
{
#pragma GCC unroll 16
    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (word->traits & rules[i].needs &&
            (rules[i].test ? rules[i].test(word->text) : rules[i].test_pair(word->text, next)))
            return true;
    }
    return word->width == 0;
}

bool
mj_starts_hard_syntax(MjSpan line)
{
    const MjSpan first = mj_span_first_word(line);
    MjWord word = { 0 };

    mj_words_read(&word, first, 0, false);
    return is_from(first) || mj_shows_as_quote(line) || resembles_quote(line) ||
           mj_span_is(first, "diff") ||
           (is_markup_punctuation(first) && !(word.traits & MJ_WORD_OPTION));
}
