#include "text/set/margins.h"

#include "text/unicode.h"

/* The columns that words get however wide their prefix is. */
enum { DEEP_QUOTE_MEASURE = 24 };

static void
assign(GString *string, MjSpan text)
{
    mj_span_append(g_string_truncate(string, 0), text);
}

bool
mj_is_list_item(MjParagraph paragraph)
{
    const MjRow *head = paragraph.first;
    const MjMarker *marker = &head->marker;
    const bool has_company = (size_t)(paragraph.last - head) + 1 < paragraph.block->row_count;

    if (marker->text.len == 0)
        return false;
    return marker->is_sure || g_unichar_isupper(g_utf8_get_char(mj_span_end(marker->gap))) ||
           (paragraph.last > head && head[1].margin == mj_row_item_column(head)) ||
           (has_company && mj_row_has_sibling(paragraph.block, head));
}

static void
hang_under_marker(MjMargins *margins, const MjRow *head)
{
    const MjMarker *marker = &head->marker;

    mj_span_append(margins->first, marker->text);
    mj_span_append(margins->first, marker->gap);
    for (size_t i = mj_text_width(marker->text); i > 0; i--)
        g_string_append_c(margins->rest, ' ');
    mj_span_append(margins->rest, marker->gap);
    margins->text = mj_span_end(marker->gap);
    margins->first_columns = mj_row_item_column(head);
}

/* The second line shows how the rest stand, unless it only has a mailer's stray space. */
static void
follow_second_line(MjMargins *margins, const MjRow *head)
{
    const size_t own = head->indent;
    const size_t next = head[1].indent;

    if (next < own || next > own + 1) {
        assign(margins->rest, head->line.quote);
        mj_span_append(margins->rest, mj_line_indent(&head[1].line));
    }
}

/* Whether LEAD has more than the quote of LINE and one space. */
static bool
is_indented(MjSpan lead, const MjLine *line)
{
    return lead.len > line->quote.len + 1 || mj_span_has_byte(lead, '\t');
}

/* RFC 3676 knows only `>` with nothing between, and would take an indent of more than the stuffed
 * space for text. That of a first line would pass, once the lines are joined, for that of all. */
static bool
soften(MjMargins *margins, const MjRow *head)
{
    const MjLine *line = &head->line;

    if (mj_span_run(line->quote, "> ") != line->quote.len || mj_span_at(line->quote, 0) == ' ' ||
        is_indented(mj_line_lead(line), line) ||
        is_indented(mj_span_of_string(margins->rest), line))
        return false;
    for (size_t i = 0; i < 2; i++) {
        GString *lead = i == 0 ? margins->first : margins->rest;

        memset(lead->str, '>', line->depth);
        g_string_erase(lead, (gssize)line->depth, (gssize)(line->quote.len - line->depth));
    }
    margins->first_columns = mj_column_after(0, mj_span_of_string(margins->first));
    return true;
}

void
mj_margins_read(MjMargins *margins, MjParagraph paragraph, const MjStyle *style)
{
    const MjRow *head = paragraph.first;

    assign(margins->first, mj_line_lead(&head->line));
    assign(margins->rest, mj_line_lead(&head->line));
    margins->first_columns = head->margin;
    margins->text = head->line.text.data;
    if (mj_is_list_item(paragraph))
        hang_under_marker(margins, head);
    else if (paragraph.last > head)
        follow_second_line(margins, head);
    else if (mj_span_starts(head->line.whole, " From ")) /* stuffed, and not indented */
        g_string_truncate(margins->rest, 0);
    margins->soft = style->shape == MJ_SHAPE_FLOWED && soften(margins, head);
    margins->rest_columns = mj_column_after(0, mj_span_of_string(margins->rest));

    const size_t taken = margins->rest_columns + margins->soft;

    margins->measure = MAX(style->width - MIN(taken, style->width),
                           MIN(DEEP_QUOTE_MEASURE, (2 * style->width + 2) / 3));
}
