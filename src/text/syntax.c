#include "text/syntax.h"

#include "base/field.h"
#include "base/line.h"
#include "text/unicode.h"

enum { MAX_ITEM_DIGITS = 3, MAX_NUMERAL_LETTERS = 4, MAX_MARKER_BYTES = MAX_NUMERAL_LETTERS + 2 };

static bool
is_bullet(MjSpan word)
{
    return word.len > 0 && !g_ascii_isalnum(word.data[0]) &&
           g_utf8_next_char(word.data) == mj_span_end(word) &&
           g_utf8_strchr("-*+•·◦‣▪●○■–—・", -1, mj_first_char(word)) != NULL;
}

static bool
is_ordinal(MjSpan label)
{
    return (label.len == 1 && g_ascii_isalpha(label.data[0])) ||
           (label.len > 0 && label.len <= MAX_ITEM_DIGITS && mj_span_digits(label) == label.len) ||
           (label.len > 0 && label.len <= MAX_NUMERAL_LETTERS &&
            mj_span_run(label, "ivx") == label.len);
}

bool
mj_is_list_marker(MjSpan word)
{
    const char last = mj_span_last(word);

    if (word.len > MAX_MARKER_BYTES)
        return false;
    if (last != '.' && last != ')')
        return is_bullet(word);

    MjSpan label = mj_span_head(word, word.len - 1);

    if (last == ')' && word.data[0] == '(')
        label = mj_span_skip(label, 1);
    else if (last == ')' && mj_span_last(label) == '.')
        label.len--;
    return is_ordinal(label);
}

bool
mj_is_footnote_mark(MjSpan word)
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

bool
mj_looks_blank(MjSpan text)
{
    for (const char *p = text.data; p < mj_span_end(text); p = g_utf8_next_char(p)) {
        if (g_ascii_isgraph(*p) ||
            !(mj_is_blank(*p) || g_unichar_type(g_utf8_get_char(p)) == G_UNICODE_SPACE_SEPARATOR))
            return false;
    }
    return true;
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

static bool
is_key(MjSpan word)
{
    const MjSpan name = mj_field_name(word);

    return name.len > 0 && (g_ascii_isupper(name.data[0]) || mj_is_mail_field(name));
}

bool
mj_makes_syntax(MjSpan word, MjSpan next)
{
    return mj_span_is(word, "From") || mj_quote_mark_length(word) > 0 || is_key(word) ||
           mj_is_list_marker(word) || mj_is_markup(word, next) || mj_is_footnote_mark(word) ||
           mj_is_prompt(word) || mj_is_comment_leader(word) || mj_looks_blank(word);
}
