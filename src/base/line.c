#include "base/line.h"

#include "base/ascii.h"

enum { MAX_INITIALS = 4 };

size_t
mj_quote_mark_length(MjSpan text)
{
    const size_t letters = mj_small_letters(mj_load_at(text, 0) | MJ_ONES * MJ_CASE_BIT);
    const size_t initials = MIN(letters, MAX_INITIALS);
    const char mark = mj_span_at(text, initials);

    return mark == '>' || (mark == '|' && initials == 0) ? initials + 1 : 0;
}

size_t
mj_indent_length(MjSpan text)
{
    MjSpan rest = text;

    while (mj_is_blank(mj_span_at(rest, 0)) || mj_span_starts(rest, MJ_NO_BREAK_SPACE))
        rest = mj_span_skip(rest, mj_is_blank(rest.data[0]) ? 1 : strlen(MJ_NO_BREAK_SPACE));
    return text.len - rest.len;
}

MjLine
mj_line_take(MjSpan *rest)
{
    const MjSpan whole = mj_span_take_line(rest);
    MjSpan text = mj_span_trim(mj_span_chomp(whole));
    const char *quote_end = whole.data;
    size_t depth = 0;

    for (size_t mark = 0; (mark = mj_quote_mark_length(text)) > 0; depth++) {
        quote_end = text.data + mark;
        text = mj_span_trim(mj_span_skip(text, mark));
    }
    return (MjLine){ whole, mj_span_between(whole.data, quote_end),
                     mj_span_skip(text, mj_indent_length(text)), depth };
}

bool
mj_quotes_match(MjSpan a, MjSpan b)
{
    for (;; a = mj_span_skip(a, 1), b = mj_span_skip(b, 1)) {
        a = mj_span_trim(a);
        b = mj_span_trim(b);
        if (a.len == 0 || b.len == 0 || a.data[0] != b.data[0])
            return a.len == 0 && b.len == 0;
    }
}

size_t
mj_column_after(size_t column, MjSpan lead)
{
    for (const char *p = lead.data; p < mj_span_end(lead); p = g_utf8_next_char(p))
        column = mj_next_column(column, *p);
    return column;
}

int64_t
mj_ink(MjSpan text)
{
    int64_t ink = 0;

    while (text.len > 0) {
        const MjSpan words = mj_line_take(&text).text;

        ink += (int64_t)(words.len - mj_span_count(words, ' ') - mj_span_count(words, '\t'));
    }
    return ink;
}
