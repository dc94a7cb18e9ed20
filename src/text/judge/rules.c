#include "text/judge/rules.h"

#include "text/read/patch.h"
#include "text/read/syntax.h"

/* A mailbox wrote this `>`, not a person: the line is no quote, and must stay as it is to be
 * read back. */
static bool
is_escaped_from(const MjLine *line)
{
    return line->depth > 0 && mj_span_run(line->whole, ">") == mj_line_lead(line).len &&
           mj_span_starts(line->text, "From ");
}

/* Reviewers quote a hunk in pieces, so most pieces have no header of their own. */
static bool
is_hunk_line(const MjRow *row)
{
    const MjLine *line = &row->line;

    return mj_is_diff_header(line->text) ||
           (line->in_hunk && (mj_is_one_of(line->text.data[0], "+-") ||
                              mj_line_indent(line).len > (line->depth > 0)));
}

const char *
mj_rule_for(const MjRow *row, bool force)
{
    /* ESC and backspace take no column, and a stray CR is a line end to some readers. */
    if (row->traits & MJ_WORD_CONTROL)
        return "control code";
    if (is_escaped_from(&row->line))
        return "mailbox line";
    /* Its reader sees a quote, which its words must not leave. */
    if (mj_shows_as_quote(row->line.text))
        return "hidden quote";
    if (!force && is_hunk_line(row))
        return "diff hunk";
    return NULL;
}

bool
mj_starts_item(const MjBlock *block, const MjRow *row)
{
    if (row->marker.text.len == 0)
        return mj_span_starts(row->line.text, "\u3000");
    return mj_row_has_sibling(block, row) ||
           (row->marker.is_sure && row > block->rows && row[-1].marker.is_sure &&
            row[-1].margin != row->margin);
}
