#include "text/tidy/blanks.h"

#include "text/tidy/edit.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

/* Code may have two blank lines between functions. */
enum { BLANK_LINES_IN_CODE = 2 };

/* Newsletters fill their empty lines with characters that have no width. */
static bool
is_empty(const MjLine *line)
{
    MjSpan text = line->text;

    while (text.len > 0 && !g_ascii_iscntrl(text.data[0]) &&
           (g_unichar_isspace(mj_first_char(text)) || g_unichar_iszerowidth(mj_first_char(text))))
        text = mj_without_first_char(text);
    return text.len == 0 && !mj_is_past_end(line) && !mj_is_verbatim(line) &&
           !mj_quote_has_letters(line);
}

static bool
is_code(const MjLine *line)
{
    return line->verbatim == MJ_VERBATIM_CODE;
}

static bool
may_be_code(const MjLine *line)
{
    return is_code(line) || mj_line_indent(line).len > (line->depth > 0);
}

static bool
lies_in_code(const MjLine *above, const MjLine *below)
{
    return below - above <= BLANK_LINES_IN_CODE + 1 && above->depth == below->depth &&
           may_be_code(above) && may_be_code(below) && (is_code(above) || is_code(below));
}

/* Of the blank lines from FIRST to LAST, keeps the shallowest, which separates most clearly. */
static MjLine
one_blank_for(MjLines *lines, const MjLine *first, const MjLine *last)
{
    g_autoptr(GString) whole = g_string_new(NULL);
    MjLine blank = *first;

    for (const MjLine *line = first; line <= last; line++) {
        if (line->depth < blank.depth)
            blank = *line;
    }
    mj_span_append(whole, blank.quote);
    mj_span_append(whole, mj_line_ending(first));
    mj_lines_edit(lines, &blank, mj_span_of_string(whole));
    return blank;
}

void
mj_squeeze_blank_lines(MjLines *lines)
{
    size_t count = 0;

    for (const MjLine *first = lines->all, *last; !mj_is_past_end(first); first = last + 1) {
        for (last = first; is_empty(last) && is_empty(last + 1);)
            last++;
        if (last > first && !(count > 0 && lies_in_code(first - 1, last + 1))) {
            lines->all[count++] = one_blank_for(lines, first, last);
            continue;
        }
        while (first <= last)
            lines->all[count++] = *first++;
    }
    mj_lines_truncate(lines, count);
}
