#include "text/typeset.h"

#include "base/bounds.h"
#include "break/ragged.h"
#include "text/item.h"
#include "text/syntax.h"

MjTypesetter *
mj_typesetter_new(const MjStyle *style)
{
    MjTypesetter *typesetter = g_new0(MjTypesetter, 1);

    typesetter->style = *style;
    typesetter->margins.first = g_string_new(NULL);
    typesetter->margins.rest = g_string_new(NULL);
    typesetter->pieces = mj_pieces_new();
    typesetter->solver = mj_solver_new();
    return typesetter;
}

void
mj_typesetter_free(MjTypesetter *typesetter)
{
    g_string_free(typesetter->margins.first, TRUE);
    g_string_free(typesetter->margins.rest, TRUE);
    mj_pieces_free(typesetter->pieces);
    mj_solver_free(typesetter->solver);
    g_free(typesetter);
}

/* Where neither a blank line nor a marker follows, only a short last line shows the end. */
static MjLastLine
choose_last_line(const MjStyle *style, MjParagraph paragraph)
{
    const MjBlock *block = paragraph.block;

    if (style->last_line == MJ_LAST_LINE_AUTO && paragraph.end < block->row_count &&
        !mj_row_has_marker(block, &block->rows[paragraph.end]))
        return MJ_LAST_LINE_NATURAL;
    return style->last_line;
}

static void
solve(MjTypesetter *typesetter, MjParagraph paragraph)
{
    const MjStyle *style = &typesetter->style;
    const MjMargins *margins = &typesetter->margins;
    MjPieces *pieces = typesetter->pieces;

    mj_pieces_cut(pieces, paragraph, margins->marker_words, margins->measure);
    mj_solver_load(typesetter->solver, pieces->items, pieces->count, margins->measure,
                   (int64_t)margins->first_columns - (int64_t)margins->rest_columns);
    /* Ideographs fill a line by themselves, and spaces between them would be wrong. */
    if (pieces->spaceless || style->shape == MJ_SHAPE_RAGGED || style->shape == MJ_SHAPE_FLOWED)
        mj_ragged(typesetter->solver);
    else if (style->shape == MJ_SHAPE_STRICT)
        mj_justify_contest(typesetter->solver);
    else
        mj_justify(typesetter->solver, choose_last_line(style, paragraph), style->max_gap);
}

typedef struct {
    size_t columns, bytes;
} Extent;

/* Bound words may overflow, and a line may pass the length that mail allows, but only as far as
 * a line of the paragraph did before. */
static Extent
allowed_extent(MjParagraph paragraph)
{
    Extent most = { 0, MJ_MAX_LINE_BYTES };

    for (size_t i = paragraph.first; i < paragraph.end; i++) {
        const MjRow *row = &paragraph.block->rows[i];

        most.columns = MAX(most.columns, row->columns);
        most.bytes = MAX(most.bytes, mj_span_chomp(row->line.whole).len);
    }
    return most;
}

static bool
overflows_too_far(const MjTypesetter *typesetter, size_t start, size_t end, size_t allowed)
{
    const int64_t slack = mj_solver_slack(typesetter->solver, start, end);
    const size_t edge = typesetter->margins.rest_columns + typesetter->margins.measure;

    return slack < 0 && end - start > 1 && edge + (size_t)-slack > allowed;
}

static bool
write_lines(const MjTypesetter *typesetter, MjParagraph paragraph, GString *out)
{
    const MjSolver *solver = typesetter->solver;
    const MjMargins *margins = &typesetter->margins;
    const MjRow *rows = paragraph.block->rows;
    const Extent allowed = allowed_extent(paragraph);
    MjSpan ending = mj_line_ending(&rows[paragraph.first].line);

    if (ending.len == 0)
        ending = mj_span_of(typesetter->style.crlf ? "\r\n" : "\n");
    for (size_t i = 0, start = 0; i < solver->line_count; start = solver->lines[i++].end) {
        const MjSetLine *line = &solver->lines[i];
        const bool is_last = line->end == solver->count;
        const size_t from = out->len;

        mj_span_append(out, mj_span_of_string(i == 0 ? margins->first : margins->rest));
        mj_pieces_write(typesetter->pieces, start, line->end, line->padding, out);
        if (margins->soft && !is_last && !solver->items[line->end].tight)
            g_string_append_c(out, ' ');
        if (out->len - from > allowed.bytes ||
            overflows_too_far(typesetter, start, line->end, allowed.columns))
            return false;
        mj_span_append(out, is_last ? mj_line_ending(&rows[paragraph.end - 1].line) : ending);
    }
    return true;
}

/* The solver keeps syntax off the start of every line but the first. */
static bool
could_become_syntax(MjParagraph paragraph)
{
    const MjRow *head = &paragraph.block->rows[paragraph.first];
    const MjWord *words = &paragraph.block->words[head->first_word];

    if (head->word_count == 1 && mj_makes_syntax(words[0].text, mj_span_head(words[0].text, 0)))
        return true;
    return head->first_word + 1 < paragraph.block->word_count &&
           mj_is_markup(words[0].text, words[1].text);
}

MjReason
mj_typeset(MjTypesetter *typesetter, MjParagraph paragraph, GString *out)
{
    const MjRow *head = &paragraph.block->rows[paragraph.first];
    const size_t from = out->len;

    if (paragraph.end - paragraph.first == 1 && head->columns <= typesetter->style.width)
        return MJ_REASON_FITS;
    if (could_become_syntax(paragraph))
        return MJ_REASON_UNBREAKABLE;
    mj_margins_read(&typesetter->margins, paragraph, &typesetter->style);
    if (typesetter->margins.rest_columns > MJ_MAX_PREFIX_COLUMNS + 1)
        return MJ_REASON_UNBREAKABLE;
    solve(typesetter, paragraph);
    if (write_lines(typesetter, paragraph, out))
        return MJ_REASON_PROSE;
    g_string_truncate(out, from);
    return MJ_REASON_UNBREAKABLE;
}
