#include "text/tidy/unwrap.h"

#include "text/read/forward.h"
#include "text/read/key.h"
#include "text/tidy/edit.h"
#include "text/tidy/kind.h"
#include "text/tidy/link.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

#define BANNER_RULE "-----"

/* Mailers wrap between these columns, not counting the quote marks that came later. */
enum { MIN_WRAP_COLUMNS = 68, MAX_WRAP_COLUMNS = 80 };

/* Whether a mailer may have broken LINE because the next word did not fit. If LINE was joined from
 * several, the last of those tells. */
static bool
ends_at_margin(const MjLine *line)
{
    const MjLine last = mj_last_source_line(line);
    const size_t width = mj_text_width(last.text);
    const size_t end = mj_column_after(0, mj_line_indent(&last)) + width;

    return width <= MAX_WRAP_COLUMNS &&
           end + mj_text_width(mj_span_first_word(line[1].text)) >= MIN_WRAP_COLUMNS;
}

/* A line with a link may not be wrapped again. */
static bool
can_take_next(const MjLine *line)
{
    return mj_can_join_below(line) && mj_find_link(line->text).len == 0 &&
           mj_find_link(line[1].text).len == 0;
}

/* The date comes first, which tells an attribution from a line of prose right above one. */
static const MjLine *
end_of_attribution(const MjLine *first)
{
    const MjLine *last = first + MAX(mj_attribution_length(first), 1) - 1;
    g_auto(MjBlock) block = { 0 };
    const MjRow *row = last > first ? mj_read_alone(&block, first) : NULL;

    if (row == NULL || !(row->traits & MJ_WORD_DATE))
        return first;
    for (const MjLine *line = first; line < last; line++) {
        row = can_take_next(line) ? mj_read_alone(&block, line + 1) : NULL;
        if (row == NULL || row->traits & MJ_WORD_DATE)
            return first;
    }
    return mj_names_writer(row) ? last : first;
}

static const MjLine *
end_of_banner(const MjLine *first)
{
    return first + (mj_span_has(first->text, "Forwarded") && mj_span_last(first->text) != '-' &&
                    mj_span_ends(first[1].text, BANNER_RULE));
}

static bool
can_continue_field(const MjLine *field, const MjLine *line)
{
    const bool is_folded = mj_line_indent(line).len > mj_line_indent(field).len;

    return can_take_next(line - 1) && !mj_starts_with_key(line->text) &&
           !mj_span_starts(line->text, "--") && (is_folded || ends_at_margin(line - 1));
}

static bool
names_people(MjSpan text)
{
    return mj_span_has_byte(text, '@') || mj_span_has_byte(text, ';') ||
           mj_span_has_byte(text, '<');
}

/* The text may start right below the last field. So that takes one line at most, which is no
 * greeting or sentence. */
static bool
ends_last_field(const MjLine *field, const MjLine *line)
{
    return line == field + 1 && line[1].text.len == 0 && ends_at_margin(field) &&
           !mj_is_one_of(mj_span_last(line->text), ",:.!");
}

/* Only a list of people runs over more than two lines. */
static const MjLine *
end_of_field(const MjLine *first)
{
    const bool is_list = names_people(first->text);
    const MjLine *last = first;

    while (mj_span_last(first->text) != ':' && (is_list || last == first) &&
           can_continue_field(first, last + 1))
        last++;
    return mj_starts_with_key(last[1].text) || ends_last_field(first, last) ? last : first;
}

static const MjLine *
end_of(const MjLine *first, bool in_header)
{
    if (!can_take_next(first))
        return first;
    if (mj_span_starts(first->text, BANNER_RULE))
        return end_of_banner(first);
    return mj_is_field(first, in_header) ? end_of_field(first) : end_of_attribution(first);
}

static const MjLine *
join_from(GString *text, const MjLine *first, void *state)
{
    bool *in_header = state;

    *in_header = mj_is_in_header(first, *in_header);

    const MjLine *last = end_of(first, *in_header);

    for (const MjLine *line = first + 1; line <= last; line++)
        mj_span_append(g_string_append_c(text, ' '), line->text);
    return last;
}

void
mj_unwrap_lines(MjLines *lines)
{
    bool in_header = false;

    mj_join_lines(lines, join_from, &in_header);
}
