#include "text/set/paragraph.h"

#include "text/flowed.h"
#include "text/set/draft.h"
#include "text/set/need.h"
#include "text/set/roles.h"

static void
note_verdict(MjBlock *block, MjParagraph paragraph, bool is_set, const char *reason)
{
    for (MjRow *row = block->rows + (paragraph.first - block->rows); row <= paragraph.last; row++) {
        row->line.role = row->role;
        row->line.is_set = is_set;
        row->line.reason = reason;
    }
}

static void
note_unsure_joins(MjBlock *block, MjParagraph paragraph, const MjStyle *style)
{
    for (const MjRow *row = paragraph.first + 1; row <= paragraph.last; row++) {
        if (mj_is_unsure_join(block, row, style))
            note_verdict(block, (MjParagraph){ block, row, row }, true, MJ_UNSURE_JOIN);
    }
}

void
mj_keep_paragraph(MjBlock *block, MjParagraph paragraph, const char *reason, const MjStyle *style,
                  MjLines *out)
{
    note_verdict(block, paragraph, false, reason);
    for (const MjRow *row = paragraph.first; row <= paragraph.last; row++)
        mj_add_kept_line(out, &row->line, style);
}

static bool
ends_block(MjParagraph paragraph)
{
    return paragraph.last + 1 == mj_block_end(paragraph.block);
}

/* Wrapping a line repeats its mark, which adds a word if that was none. */
static bool
has_doubtful_mark(const MjBlock *block)
{
    const MjLine *line = &block->rows->line;
    const bool is_among_quotes =
        block->context.before.depth == line->depth || block->context.after.depth == line->depth;

    return block->row_count == 1 &&
           mj_is_doubtful_quote(line->quote, mj_line_indent(line), is_among_quotes);
}

static bool
is_one_short_line(MjParagraph paragraph, const MjStyle *style)
{
    return paragraph.first == paragraph.last && paragraph.first->columns <= style->width;
}

/* Why PARAGRAPH is not even to be tried, or NULL. */
static const char *
reason_to_keep(MjParagraph paragraph, const MjStyle *style)
{
    if (paragraph.first->role == MJ_ROLE_LAYOUT)
        return style->explains ? mj_reason_for_layout(paragraph.block, paragraph.first, style)
                               : "layout";
    if (is_one_short_line(paragraph, style))
        return "one line, fits";
    if (has_doubtful_mark(paragraph.block))
        return "doubtful quote";
    if (mj_is_minimal(style, paragraph.first->line.depth) && !mj_needs_setting(paragraph, style))
        return "fine as it is";
    /* Setting it would put the rest of its last line further from where that belongs. */
    if (paragraph.block->context.torn && ends_block(paragraph) && !mj_row_is_closed(paragraph.last))
        return "torn quote";
    return NULL;
}

/* Where neither a blank line nor a marker follows, only a short last line shows the end. */
static MjLastLine
last_line_for(MjParagraph paragraph, const MjStyle *style)
{
    const bool end_shows = ends_block(paragraph) || paragraph.last[1].marker.is_sure;

    return style->last_line == MJ_LAST_LINE_AUTO && !end_shows ? MJ_LAST_LINE_NATURAL
                                                               : style->last_line;
}

static void
add_set_lines(MjParagraph paragraph, MjSpan text, MjLines *out)
{
    const size_t from = out->count;

    /* Lines that come out as they were still know where their soft breaks stood. */
    if (mj_paragraph_is(paragraph, text)) {
        for (const MjRow *row = paragraph.first; row <= paragraph.last; row++)
            mj_lines_add(out, &row->line);
        return;
    }
    mj_lines_add_text(out, text,
                      mj_span_between(paragraph.first->line.source.data,
                                      mj_span_end(paragraph.last->line.source)));
    for (size_t i = from; i < out->count; i++) {
        out->all[i].role = i == from ? MJ_ROLE_STARTS_PROSE : MJ_ROLE_CONTINUES_PROSE;
        out->all[i].in_hunk = paragraph.first->line.in_hunk;
    }
}

MjParagraph
mj_set_paragraph(MjTypesetter *typesetter, MjBlock *block, const MjRow *first, MjLines *out)
{
    const MjStyle *style = typesetter->style;
    const MjParagraph paragraph = mj_paragraph_at(block, first);
    const char *reason = reason_to_keep(paragraph, style);

    if (reason != NULL) {
        mj_keep_paragraph(block, paragraph, reason, style, out);
    } else if (!mj_typeset(typesetter, paragraph, last_line_for(paragraph, style))) {
        mj_keep_paragraph(block, paragraph, "no safe break", style, out);
    } else {
        note_verdict(block, paragraph, true, mj_is_list_item(paragraph) ? "list item" : "prose");
        if (mj_is_own_draft(block, style))
            note_unsure_joins(block, paragraph, style);
        add_set_lines(paragraph, mj_span_of_string(typesetter->text), out);
    }
    return paragraph;
}

void
mj_set_block(MjTypesetter *typesetter, MjBlock *block, MjLines *out)
{
    const MjStyle *style = typesetter->style;

    /* A short line on its own stays whatever it is, so only an explanation needs the judge. */
    if (style->explains ||
        !is_one_short_line((MjParagraph){ block, block->rows, mj_block_end(block) - 1 }, style))
        mj_assign_roles(block, style);
    for (const MjRow *row = block->rows; row < mj_block_end(block);)
        row = mj_set_paragraph(typesetter, block, row, out).last + 1;
}
