#include "report/preview.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "base/error.h"
#include "break/box.h"
#include "report/report.h"
#include "text/set/pieces.h"

enum { SHORT_LINE_COLUMNS = 48 };

typedef struct {
    MjBox box;
    MjBlock *words; /* of the paragraph in hand */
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
preview_paragraph(const Previewer *previewer)
{
    const MjBlock *words = previewer->words;
    const MjParagraph paragraph = { words, words->rows, mj_block_end(words) - 1 };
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

/* Someone who gives nothing but a few plain lines means them as the paragraph to preview, whatever
 * the judge says. If LINES are such, their words are left in WORDS. */
static bool
read_bare_words(const MjLines *lines, bool is_shown, MjBlock *words)
{
    const MjLine *end = lines->all;

    while (!mj_is_past_end(end) && end->region == MJ_REGION_NONE && end->text.len > 0 &&
           mj_quotes_match(lines->all->quote, end->quote))
        end++;
    if (end == lines->all)
        return false;
    for (const MjLine *line = end; !mj_is_past_end(line); line++) {
        if (line->region != MJ_REGION_BLANK)
            return false;
    }
    mj_block_read(words, (MjLineRange){ lines->all, (size_t)(end - lines->all) }, is_shown);
    for (const MjRow *row = words->rows; row < mj_block_end(words); row++) {
        if (row->columns > row->margin + SHORT_LINE_COLUMNS)
            return false;
    }
    return !(words->traits & (MJ_WORD_TECHNICAL | MJ_WORD_CONTROL));
}

static MjLineRange
paragraph_at(const MjLine *first)
{
    size_t count = 1;

    while (first[count].role == MJ_ROLE_CONTINUES_PROSE)
        count++;
    return (MjLineRange){ first, count };
}

/* Fails if the output grows past ROOM bytes. */
static bool
preview_lines(const Previewer *previewer, const MjLines *lines, bool is_shown, size_t room,
              GError **error)
{
    if (read_bare_words(lines, is_shown, previewer->words)) {
        preview_paragraph(previewer);
        return true;
    }
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (line->role != MJ_ROLE_STARTS_PROSE || line->depth > 0)
            continue;
        mj_block_read(previewer->words, paragraph_at(line), is_shown);
        preview_paragraph(previewer);
        if (previewer->out->len > room)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "the preview is over the limit of %d MiB",
                           MJ_MAX_TEXT_MIB);
    }
    return true;
}

void
mj_preview(const MjResult *result, const MjStyle *style, MjBox box, MjPreviewCount *count,
           GString *out, GError **error)
{
    g_auto(MjBlock) words = { 0 };
    g_auto(MjPieces) pieces = { 0 };
    g_autoptr(MjSolver) solver = mj_solver_new();

    for (size_t i = 0; i < result->parts->len; i++) {
        const MjPartResult *part = mj_result_part(result, i);
        const size_t room = (size_t)MJ_MAX_TEXT_MIB * MJ_MIB - out->len;
        g_autoptr(GString) boxes = g_string_new(NULL);
        const Previewer previewer = { box, &words, &pieces, solver, count, boxes };

        if (part->failure == NULL && mj_part_has_text(part->part) &&
            preview_lines(&previewer, &part->set.lines, style->is_shown, room,
                          *error == NULL ? error : NULL))
            mj_span_append(out, mj_span_of_string(boxes));
    }
}
