#include "text/line.h"

#include "text/unicode.h"

MjLine
mj_line_of(MjSpan whole)
{
    const MjQuoted parts = mj_split_quote(whole);

    return (MjLine){ whole, parts.quote, parts.text, .source = whole, .depth = parts.depth };
}

MjLine
mj_last_source_line(const MjLine *line)
{
    MjSpan last = line->source;

    for (MjSpan rest = line->source; rest.len > 0;)
        last = mj_span_take_line(&rest);
    return mj_line_of(last);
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

size_t
mj_line_columns(const MjLine *line)
{
    size_t column = mj_column_after(0, mj_line_lead(line));

    for (MjSpan rest = line->text; rest.len > 0;) {
        const MjSpan tab = mj_span_find(rest, "\t");

        column += mj_text_width(mj_span_between(rest.data, tab.data));
        column = tab.len > 0 ? mj_next_column(column, '\t') : column;
        rest = mj_span_skip(tab, 1);
    }
    return column;
}
