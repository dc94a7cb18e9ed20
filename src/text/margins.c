#include "text/margins.h"

#include "text/item.h"

static void
assign(GString *string, MjSpan text)
{
    mj_span_append(g_string_truncate(string, 0), text);
}

static void
hang_under_marker(MjMargins *margins, const MjBlock *block, const MjRow *head)
{
    const MjWord *marker = &block->words[head->first_word];
    const MjSpan gap = mj_span_between(mj_span_end(marker->text), marker[1].text.data);

    mj_span_append(margins->first, marker->text);
    mj_span_append(margins->first, gap);
    for (size_t i = 0; i < marker->width; i++)
        g_string_append_c(margins->rest, ' ');
    mj_span_append(margins->rest, gap);
    margins->marker_words = 1;
    margins->first_columns = marker[1].column;
}

/* The second line shows how the rest stand, unless it only has a mailer's stray space. */
static void
follow_second_line(MjMargins *margins, const MjRow *head)
{
    const size_t own = mj_row_indent(head);
    const size_t next = mj_row_indent(head + 1);

    if (next < own || next > own + 1) {
        assign(margins->rest, head->line.quote);
        mj_span_append(margins->rest, mj_line_indent(&head[1].line));
    }
}

/* RFC 3676 knows only `>` with nothing between, and would take an indent of more than the stuffed
 * space for text. */
static bool
soften(MjMargins *margins, const MjRow *head)
{
    const MjLine *line = &head->line;

    if (mj_span_run(line->quote, "> ") != line->quote.len || mj_span_at(line->quote, 0) == ' ' ||
        margins->rest->len > line->quote.len + 1 ||
        mj_span_has_byte(mj_span_of_string(margins->rest), '\t'))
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
    const MjRow *head = &paragraph.block->rows[paragraph.first];

    assign(margins->first, mj_line_lead(&head->line));
    assign(margins->rest, mj_line_lead(&head->line));
    margins->first_columns = head->margin;
    margins->marker_words = 0;
    if (!style->force && mj_row_has_marker(paragraph.block, head))
        hang_under_marker(margins, paragraph.block, head);
    else if (paragraph.end - paragraph.first > 1)
        follow_second_line(margins, head);
    margins->soft = style->shape == MJ_SHAPE_FLOWED && soften(margins, head);
    margins->rest_columns = mj_column_after(0, mj_span_of_string(margins->rest));

    const size_t taken = margins->rest_columns + margins->soft;

    margins->measure = MAX(style->width - MIN(taken, style->width), mj_least_measure(style));
}
