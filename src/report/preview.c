#include "report/preview.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "base/error.h"
#include "break/box.h"
#include "text/classify.h"
#include "text/patch.h"
#include "text/pieces.h"
#include "text/scanner.h"

enum { SHORT_LINE_COLUMNS = 48 };

typedef struct {
    MjBox box;
    MjPieces *pieces;
    MjSolver *solver;
    MjPreviewCount *count;
    GString *out;
} Previewer;

static void
repeat(GString *out, char byte, size_t count)
{
    g_string_set_size(out, out->len + count);
    memset(out->str + out->len - count, byte, count);
}

static void
draw_edge(const Previewer *previewer)
{
    g_string_append_c(previewer->out, '+');
    repeat(previewer->out, '-', previewer->box.columns);
    g_string_append(previewer->out, "+\n");
}

static void
draw_box(const Previewer *previewer, size_t lines)
{
    const MjSolver *solver = previewer->solver;

    draw_edge(previewer);
    for (size_t i = 0, start = 0; i < lines; i++) {
        size_t slack = previewer->box.columns;

        g_string_append_c(previewer->out, '|');
        if (i < solver->line_count) {
            mj_pieces_write(previewer->pieces, start, solver->lines[i].end, 0, previewer->out);
            slack = (size_t)mj_solver_slack(solver, start, solver->lines[i].end);
            start = solver->lines[i].end;
        }
        repeat(previewer->out, ' ', slack);
        g_string_append(previewer->out, "|\n");
    }
    draw_edge(previewer);
}

static void
preview_paragraph(const Previewer *previewer, MjParagraph paragraph)
{
    MjBox box = previewer->box;
    GString *out = previewer->out;

    mj_pieces_cut(previewer->pieces, paragraph, 0, box.columns);
    mj_solver_load(previewer->solver, previewer->pieces->items, previewer->pieces->count,
                   box.columns, 0);

    if (box.lines == 0)
        box.lines = CLAMP(mj_box(previewer->solver, 0).lines_needed, 1, MJ_MAX_BOX_LINES);

    const MjBoxFit fit = mj_box(previewer->solver, box.lines);

    if (previewer->count->paragraphs++ > 0)
        g_string_append_c(out, '\n');
    if (fit.unbalance >= 0)
        draw_box(previewer, box.lines);
    g_string_append_printf(out, "%zux%zu, unbalance %" PRId64, box.lines, box.columns,
                           fit.unbalance);
    if (fit.columns_needed > box.columns)
        g_string_append_printf(out, ": needs %zu columns", fit.columns_needed);
    else if (fit.lines_needed > box.lines)
        g_string_append_printf(out, ": needs %zu lines", fit.lines_needed);
    g_string_append_c(out, '\n');
    previewer->count->misfits += fit.unbalance < 0;
}

/* Someone who gives nothing but a few plain lines means them as the paragraph to preview. */
static bool
is_bare_words(const MjBlock *block, MjSpan text)
{
    for (size_t i = 0; i < block->row_count; i++) {
        const MjReason reason = block->rows[i].reason;

        if (reason != MJ_REASON_PROSE && reason != MJ_REASON_SHORT_LINE &&
            reason != MJ_REASON_NAMES)
            return false;
        if (block->rows[i].columns > block->rows[i].margin + SHORT_LINE_COLUMNS)
            return false;
    }
    return block->text.len + mj_span_run(mj_span_skip(text, block->text.len), " \r\n") == text.len;
}

static void
preview_block(const Previewer *previewer, const MjBlock *block, MjSpan text)
{
    if (is_bare_words(block, text)) {
        preview_paragraph(previewer, (MjParagraph){ block, 0, block->row_count });
        return;
    }
    for (size_t first = 0; first < block->row_count;) {
        const MjParagraph paragraph = mj_paragraph_at(block, first);
        const MjRow *head = &block->rows[first];

        if (head->line.depth == 0 &&
            (mj_reason_is_settable(head->reason) || head->reason == MJ_REASON_HYPHENATED))
            preview_paragraph(previewer, paragraph);
        first = paragraph.end;
    }
}

bool
mj_preview(MjSpan text, const MjStyle *style, MjBox box, MjPreviewCount *count, GString *out,
           GError **error)
{
    g_autoptr(MjBlock) block = mj_block_new();
    g_autoptr(MjPieces) pieces = mj_pieces_new();
    g_autoptr(MjSolver) solver = mj_solver_new();
    const Previewer previewer = { box, pieces, solver, count, out };
    MjScanner scanner = mj_scanner_open(text, style->force);

    if (mj_holds_diff(text))
        return true;
    while (mj_scanner_has_more(&scanner)) {
        MjStretch stretch;

        if (!mj_scanner_take(&scanner, &stretch, error))
            return false;
        if (stretch.reason != MJ_REASON_PROSE)
            continue;
        mj_block_read(block, stretch.text, stretch.context);
        mj_classify(block, style);
        preview_block(&previewer, block, text);
        if (out->len > (size_t)MJ_MAX_TEXT_MIB * MJ_MIB)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "the preview is over the limit of %d MiB",
                           MJ_MAX_TEXT_MIB);
    }
    return true;
}
