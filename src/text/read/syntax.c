#include "text/read/syntax.h"

#include "base/field.h"
#include "base/line.h"
#include "base/unicode.h"
#include "text/read/marker.h"

static bool
is_footnote_mark(MjSpan word)
{
    const size_t digits = mj_span_digits(mj_span_skip(word, 1));
    const MjSpan rest = mj_span_skip(word, 1 + digits);

    return mj_span_at(word, 0) == '[' && digits > 0 &&
           (mj_span_is(rest, "]") || mj_span_is(rest, "]:"));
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
        if (mj_span_starts(text, "\x1B["))
            text = mj_span_skip(mj_span_find(text, "m"), 1);
        else if (mj_is_blank(mj_span_at(text, 0)) || is_invisible(mj_first_char(text)))
            text = mj_without_first_char(text);
        else
            return mj_quote_mark_length(text) > 0;
    }
}

bool
mj_is_markup(MjSpan word, MjSpan next)
{
    static const char *const openers[] = {
        "--", "```", "~~~", "@@", "+++", "***************", "{code", "{noformat",
    };

    if (g_ascii_isalpha(mj_span_at(word, 0)))
        return (mj_span_is(word, "diff") && mj_span_at(next, 0) == '-') ||
               (mj_span_is(word, "begin") && mj_span_run(next, "01234567") == next.len &&
                next.len >= strlen("644"));
    for (size_t i = 0; i < G_N_ELEMENTS(openers); i++) {
        if (mj_span_starts(word, openers[i]))
            return true;
    }
    return false;
}

/* With no value after it, a German noun and its colon are no field. */
static bool
is_key(MjSpan word, MjSpan next)
{
    const MjSpan name = mj_field_name(word);

    return name.len > 0 &&
           ((g_ascii_isupper(name.data[0]) && next.len > 0) || mj_is_mail_field(name));
}

G_GNUC_NO_INLINE static bool
is_syntax(const MjWord *word, MjSpan next)
{
    const MjSpan text = word->text;

    return mj_span_is(text, "From") || mj_is_markup(text, next) || word->width == 0 ||
           is_invisible(mj_first_char(text)) || mj_shows_as_quote(text) || is_key(text, next) ||
           is_footnote_mark(text) || mj_is_prompt(text) || mj_is_comment_leader(text);
}

bool
mj_makes_syntax(const MjWord *word, MjSpan next)
{
    return (word->traits & (MJ_WORD_MARKED | MJ_WORD_OPENER) && is_syntax(word, next)) ||
           (word->traits & (MJ_WORD_MARKED | MJ_WORD_STOP) && mj_is_marker(word->text));
}
