#include "text/read/forward.h"

#include "base/field.h"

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

bool
mj_starts_header_block(MjSpan text)
{
    const MjLine first = mj_line_take(&text);
    size_t fields = 0;
    bool has_date = false;

    if (mj_key_of(first.text).len == 0)
        return false;
    for (MjLine line = first;
         fields < MAX_HEADER_LINES && line.depth == first.depth && mj_key_of(line.text).len > 0;
         line = mj_line_take(&text)) {
        fields++;
        has_date |= mj_has_clock_time(line.text) && has_year(line.text);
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
mj_starts_forward(MjSpan text)
{
    const MjLine title = mj_line_take(&text);

    if (!is_dashed_title(title.text))
        return false;
    if (mj_span_has(title.text, "Forwarded") || mj_span_has_byte(title.text, '@'))
        return true;

    MjLine line = mj_line_take(&text);

    if (line.text.len == 0)
        line = mj_line_take(&text);
    return mj_key_of(line.text).len > 0 && mj_key_of(mj_line_take(&text).text).len > 0;
}

bool
mj_ends_forward(const MjLine *line)
{
    return is_dashed_title(line->text) && mj_span_starts(line->text, "----- ") &&
           mj_span_ends(line->text, " -----");
}
