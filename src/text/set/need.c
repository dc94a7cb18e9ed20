#include "text/set/need.h"

/* What quoting adds to each line of the mail that a draft answers. That mail was fine if it fitted
 * as it was sent. */
enum { REPLY_MARK_COLUMNS = 2 };

/* The widest of the lines that a flowed paragraph came in. */
static size_t
widest_source_line(const MjLine *line)
{
    size_t widest = 0;

    for (MjSpan rest = line->source; rest.len > 0;) {
        const MjLine part = mj_line_of(mj_span_take_line(&rest));
        const size_t columns = mj_line_columns(&part);

        widest = MAX(widest, columns);
    }
    return widest;
}

/* A link on a line of its own is too wide however the paragraph is set. */
static bool
is_too_wide(const MjRow *row, const MjStyle *style)
{
    const size_t allowed =
        style->width + (style->is_draft && row->line.depth > 0 ? REPLY_MARK_COLUMNS : 0);
    const bool can_break = row->word_count > 1 || row->traits & MJ_WORD_SPACELESS;

    return can_break &&
           (row->line.has_soft_breaks ? widest_source_line(&row->line) : row->columns) > allowed;
}

/* Whether ROW fills less than half of what its longer neighbour does, though the next word would
 * have fitted. It is not its paragraph's first or last. */
static bool
is_stub(const MjRow *row)
{
    const size_t full = MAX(row[-1].columns, row[1].columns);

    return 2 * row->columns < full + row->margin && row->columns + 1 + row[1].words->width <= full;
}

bool
mj_needs_setting(MjParagraph paragraph, const MjStyle *style)
{
    for (const MjRow *row = paragraph.first; row <= paragraph.last; row++) {
        if (mj_row_was_mended(paragraph.block, row) || is_too_wide(row, style) ||
            (row > paragraph.first && row < paragraph.last && is_stub(row)))
            return true;
    }
    return false;
}
