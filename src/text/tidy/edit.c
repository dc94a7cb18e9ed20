#include "text/tidy/edit.h"

#include "text/read/syntax.h"

bool
mj_quote_has_letters(const MjLine *line)
{
    return mj_span_run(line->quote, ">|: \t") < line->quote.len;
}

static bool
starts_with_markup(MjSpan text)
{
    const MjSpan first = mj_span_first_word(text);

    return mj_is_markup(first, mj_span_first_word(mj_span_trim(mj_span_skip(text, first.len))));
}

bool
mj_reword_line(MjLines *lines, MjLine *line, MjSpan text)
{
    if (mj_span_equal(text, line->text))
        return true;

    g_autoptr(GString) whole = g_string_new(NULL);

    mj_span_append(whole, mj_line_lead(line));
    mj_span_append(whole, text);
    mj_span_append(whole, mj_line_tail(line));
    if (whole->len == 0 || mj_split_quote(mj_span_of_string(whole)).depth != line->depth ||
        (starts_with_markup(text) && !starts_with_markup(line->text)))
        return false;
    mj_lines_edit(lines, line, mj_span_of_string(whole));
    return true;
}
