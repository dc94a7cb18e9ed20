#include "report/preview.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "base/error.h"
#include "break/box.h"
#include "report/report.h"
#include "text/judge/judge.h"
#include "text/read/patch.h"
#include "text/read/scanner.h"
#include "text/set/pieces.h"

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
            g_autoptr(GString) line = g_string_new(NULL);

            mj_pieces_write(previewer->pieces, start, solver->lines[i].end, 0, line);
            mj_append_printable_aligned(previewer->out, mj_span_of_string(line));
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

    mj_pieces_cut(previewer->pieces, paragraph, paragraph.first->line.text.data, box.columns);
    /* The box's rule knows of no break that must stay. */
    for (size_t i = 0; i < previewer->pieces->count; i++)
        previewer->pieces->all[i].forced = false;
    mj_pieces_load(previewer->pieces, previewer->solver, box.columns, 0);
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
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->columns > row->margin + SHORT_LINE_COLUMNS)
            return false;
    }
    return !(block->traits & (MJ_WORD_TECHNICAL | MJ_WORD_CONTROL)) &&
           block->text.len + mj_span_run(mj_span_skip(text, block->text.len), " \r\n") == text.len;
}

static void
preview_block(const Previewer *previewer, MjBlock *block, MjSpan text, bool force)
{
    if (is_bare_words(block, text)) {
        preview_paragraph(previewer, (MjParagraph){ block, block->rows, mj_block_end(block) - 1 });
        return;
    }
    mj_judge(block, force);
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->role == MJ_ROLE_STARTS_PROSE && row->line.depth == 0)
            preview_paragraph(previewer, mj_paragraph_at(block, row));
    }
}

/* Fails if OUT grows past ROOM bytes. */
static bool
preview_text(MjSpan text, MjSource source, const MjStyle *style, MjBox box, MjPreviewCount *count,
             GString *out, size_t room, GError **error)
{
    g_auto(MjUnflowed) unflowed = mj_unflow(text, source, style);
    g_auto(MjScanner) scanner = { 0 };
    g_auto(MjPieces) pieces = { 0 };
    g_autoptr(MjSolver) solver = mj_solver_new();
    const Previewer previewer = { box, &pieces, solver, count, out };

    if (unflowed.text != NULL)
        text = mj_span_of_string(unflowed.text);
    if (mj_is_patch(text, false))
        return true;
    if (!mj_scanner_open(&scanner, text, style, error))
        return false;
    while (mj_scanner_has_more(&scanner)) {
        MjStretch stretch;

        if (!mj_scanner_take(&scanner, &stretch, error))
            return false;
        if (stretch.block != NULL)
            preview_block(&previewer, stretch.block, text, style->force);
        if (out->len > room)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "the preview is over the limit of %d MiB",
                           MJ_MAX_TEXT_MIB);
    }
    return true;
}

void
mj_preview(const MjResult *result, const MjStyle *style, MjBox box, MjPreviewCount *count,
           GString *out, GError **error)
{
    for (size_t i = 0; i < result->parts->len; i++) {
        const MjPartResult *part = mj_result_part(result, i);
        const size_t room = (size_t)MJ_MAX_TEXT_MIB * MJ_MIB - out->len;
        g_autoptr(GString) boxes = g_string_new(NULL);

        if (part->failure == NULL && mj_part_has_text(part->part) &&
            preview_text(part->content.decoded.text, part->source, style, box, count, boxes, room,
                         *error == NULL ? error : NULL))
            mj_span_append(out, mj_span_of_string(boxes));
    }
}
