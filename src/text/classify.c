#include "text/classify.h"

#include "text/line_rules.h"
#include "text/paragraph_rules.h"
#include "text/wrap.h"

static void
force_prose(MjBlock *block)
{
    for (size_t i = 0; i < block->row_count; i++) {
        MjRow *row = &block->rows[i];

        row->reason = mj_row_is_untouchable(row) ? mj_judge_line(block, i) : MJ_REASON_PROSE;
        if (i > 0)
            row[-1].runs_on = row->reason == MJ_REASON_PROSE && row[-1].reason == MJ_REASON_PROSE;
    }
}

void
mj_classify(MjBlock *block, const MjStyle *style)
{
    if (style->force) {
        force_prose(block);
        return;
    }
    for (size_t i = 0; i < block->row_count; i++)
        block->rows[i].reason = mj_judge_line(block, i);
    mj_join_wrapped_lines(block, style->width);
    for (size_t first = 0; first < block->row_count;) {
        const MjParagraph paragraph = mj_paragraph_at(block, first);
        const MjReason reason = block->rows[first].reason == MJ_REASON_PROSE
                                    ? mj_judge_paragraph(paragraph)
                                    : block->rows[first].reason;

        for (; first < paragraph.end; first++)
            block->rows[first].reason = reason;
    }
}
