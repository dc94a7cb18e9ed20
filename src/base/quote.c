#include "base/quote.h"

enum { MAX_INITIALS = 4, MAX_UNSPACED_INITIALS = 3 };

size_t
mj_lookalike_mark_length(MjSpan text)
{
    const size_t initials = mj_span_letters(mj_span_head(text, MAX_INITIALS));
    const char sign = mj_span_at(text, initials);

    return sign == '>' || (sign == '|' && initials == 0) ? initials + 1 : 0;
}

/* Whether REST, which follows a bar, is the `x|` of `|x|`. */
static bool
closes_bar(MjSpan rest)
{
    size_t len = 0;

    while (g_ascii_isgraph(mj_span_at(rest, len)) && rest.data[len] != '|')
        len++;
    return g_ascii_isalnum(mj_span_at(rest, 0)) && mj_span_at(rest, len) == '|';
}

/* `JD>Hello` is a quote, but `File>Open` and `n>0` are words. */
static bool
are_initials(MjSpan letters, MjSpan rest)
{
    if (rest.len == 0 || mj_indent_length(rest) > 0 || mj_is_one_of(rest.data[0], ">|\r"))
        return true;
    return letters.len > 1 && letters.len <= MAX_UNSPACED_INITIALS &&
           g_ascii_isupper(letters.data[0]) && g_ascii_isupper(mj_span_last(letters)) &&
           !g_ascii_isdigit(rest.data[0]) && rest.data[0] != '=';
}

size_t
mj_quote_mark_length(MjSpan text)
{
    const size_t len = mj_lookalike_mark_length(text);
    const MjSpan rest = mj_span_skip(text, len);

    if (len > 1)
        return are_initials(mj_span_head(text, len - 1), rest) ? len : 0;
    return len == 1 && text.data[0] == '|' && closes_bar(rest) ? 0 : len;
}

size_t
mj_indent_length(MjSpan text)
{
    MjSpan rest = text;

    while (mj_is_blank(mj_span_at(rest, 0)) || mj_span_starts(rest, MJ_NO_BREAK_SPACE))
        rest = mj_span_skip(rest, mj_is_blank(rest.data[0]) ? 1 : strlen(MJ_NO_BREAK_SPACE));
    return text.len - rest.len;
}

MjQuoted
mj_split_quote(MjSpan line)
{
    MjSpan text = mj_span_trim(mj_span_chomp(line));
    const char *quote_end = line.data;
    unsigned depth = 0;

    for (size_t mark = 0; (mark = mj_quote_mark_length(text)) > 0; depth++) {
        quote_end = text.data + mark;
        text = mj_span_trim(mj_span_skip(text, mark));
    }
    return (MjQuoted){ mj_span_between(line.data, quote_end),
                       mj_span_skip(text, mj_indent_length(text)), depth };
}

int64_t
mj_count_word_bytes(MjSpan text)
{
    int64_t count = 0;

    while (text.len > 0) {
        const MjSpan words = mj_split_quote(mj_span_take_line(&text)).text;

        count += (int64_t)(words.len - mj_span_count(words, ' ') - mj_span_count(words, '\t'));
    }
    return count;
}
