#include "text/tidy/edit.h"

#include "text/read/syntax.h"
#include "text/tidy/verbatim.h"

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

static bool
reword(MjLines *lines, MjLine *line, MjSpan text, MjSpan tail)
{
    if (mj_span_equal(text, line->text))
        return true;

    g_autoptr(GString) whole = g_string_new(NULL);

    mj_span_append(whole, mj_line_lead(line));
    mj_span_append(whole, text);
    mj_span_append(whole, tail);
    if (whole->len == 0 || mj_split_quote(mj_span_of_string(whole)).depth != line->depth ||
        (starts_with_markup(text) && !starts_with_markup(line->text)))
        return false;
    mj_lines_edit(lines, line, mj_span_of_string(whole));
    return true;
}

bool
mj_reword_line(MjLines *lines, MjLine *line, MjSpan text)
{
    return reword(lines, line, text, mj_line_tail(line));
}

bool
mj_can_join_below(const MjLine *line)
{
    return line->text.len > 0 && line[1].text.len > 0 &&
           mj_quotes_match(line->quote, line[1].quote) && !mj_is_verbatim(line) &&
           !mj_is_verbatim(line + 1);
}

void
mj_join_lines(MjLines *lines, MjJoiner *join, void *state)
{
    g_autoptr(GString) text = g_string_new(NULL);
    size_t count = 0;

    for (const MjLine *first = lines->all, *last; !mj_is_past_end(first); first = last + 1) {
        MjLine line = *first;

        mj_span_append(g_string_truncate(text, 0), first->text);
        last = join(text, first, state);
        if (reword(lines, &line, mj_span_of_string(text), mj_line_tail(last))) {
            line.source = mj_span_between(first->source.data, mj_span_end(last->source));
            lines->all[count++] = line;
            continue;
        }
        while (first <= last)
            lines->all[count++] = *first++;
    }
    mj_lines_truncate(lines, count);
}
