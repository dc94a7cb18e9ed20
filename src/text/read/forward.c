#include "text/read/forward.h"

#include "base/field.h"
#include "text/read/key.h"

enum { MIN_FIELDS = 3, MAX_HEADER_LINES = 8 };

static bool
has_year(MjSpan text)
{
    for (; text.len > 0; text = mj_span_skip(text, MAX(mj_span_digits(text), 1))) {
        if (mj_span_digits(text) == strlen("2000"))
            return true;
    }
    return false;
}

static bool
is_field(const MjLine *line)
{
    return mj_key_of(line->text).len > 0;
}

bool
mj_starts_header_block(const MjLine *first)
{
    size_t fields = 0;
    bool has_date = false;

    for (const MjLine *line = first;
         fields < MAX_HEADER_LINES && line->depth == first->depth && is_field(line); line++) {
        fields++;
        has_date |= mj_has_clock_time(line->text) && has_year(line->text);
    }
    return fields >= MIN_FIELDS && has_date;
}

static bool
is_dashed_title(MjSpan text)
{
    const MjSpan title = mj_span_skip(text, mj_span_run(text, "- "));

    return mj_span_starts(text, "---") && mj_span_ends(title, "---") &&
           !mj_span_starts(title, "BEGIN ");
}

bool
mj_starts_forward(const MjLine *title)
{
    if (!is_dashed_title(title->text))
        return false;
    if (mj_span_has(title->text, "Forwarded") || mj_span_has_byte(title->text, '@'))
        return true;

    const MjLine *line = title + 1;

    if (line->text.len == 0)
        line = mj_line_below(line);
    return is_field(line) && is_field(line + 1);
}

bool
mj_ends_forward(const MjLine *line)
{
    return is_dashed_title(line->text) && mj_span_starts(line->text, "----- ") &&
           mj_span_ends(line->text, " -----");
}
