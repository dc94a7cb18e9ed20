#include "text/tidy/dividers.h"

#include "text/tidy/edit.h"
#include "text/tidy/kind.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

#define SIGNS "-_=*#"

/* Enough signs stay for a reader, and for read/forward.h, to recognise the divider. */
enum { SHORTEST_RUN = 6 };

static size_t
spare_of(size_t run)
{
    return run - MIN(run, SHORTEST_RUN);
}

/* TEXT without up to EXCESS of the signs at its ends. */
static MjSpan
shortened(MjSpan text, size_t excess)
{
    const char sign = mj_is_one_of(text.data[0], SIGNS) ? text.data[0] : mj_span_last(text);
    size_t left = 0;
    size_t right = 0;

    while (mj_span_at(text, left) == sign)
        left++;
    if (left == text.len)
        return mj_span_skip(text, MIN(excess, spare_of(left)));
    while (text.data[text.len - 1 - right] == sign)
        right++;

    /* A title that its mailer has wrapped has signs at one end only, beside a space. */
    const bool is_title = mj_span_at(text, left) == ' ' || text.data[text.len - 1 - right] == ' ';
    /* Each end gives half, and what the other cannot spare. */
    const size_t each =
        MAX((excess + 1) / 2, excess - MIN(excess, MIN(spare_of(left), spare_of(right))));

    if (!is_title && (left == 0 || right == 0))
        return text;
    return mj_span_between(text.data + MIN(each, spare_of(left)),
                           mj_span_end(text) - MIN(each, spare_of(right)));
}

/* A rule beside a table or code is a part of that. */
static bool
is_plain(const MjLine *line)
{
    return !mj_is_verbatim(line) && !mj_has_column_gap(line->text);
}

void
mj_shorten_dividers(MjLines *lines, size_t window)
{
    const MjLine *above = &lines->all[lines->count];

    for (MjLine *line = lines->all; !mj_is_past_end(line); above = line++) {
        if (!(mj_is_one_of(mj_span_at(line->text, 0), SIGNS) ||
              mj_is_one_of(mj_span_last(line->text), SIGNS)) ||
            !is_plain(line) || !(mj_is_banner(line) || (is_plain(above) && is_plain(line + 1))))
            continue;

        const size_t columns = mj_column_after(0, mj_line_lead(line)) + mj_text_width(line->text);

        if (columns > window)
            mj_reword_line(lines, line, shortened(line->text, columns - window));
    }
}
