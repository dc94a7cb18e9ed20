#include "text/set/typeset.h"

#include "base/bounds.h"
#include "break/ragged.h"
#include "text/read/syntax.h"
#include "text/set/breaks.h"
#include "text/set/glue.h"

MjTypesetter
mj_typesetter_open(const MjStyle *style)
{
    return (MjTypesetter){ style,
                           { .first = g_string_new(NULL), .rest = g_string_new(NULL) },
                           .solver = mj_solver_new(),
                           .text = g_string_new(NULL) };
}

void
mj_typesetter_clear(MjTypesetter *typesetter)
{
    mj_string_clear(&typesetter->margins.first);
    mj_string_clear(&typesetter->margins.rest);
    mj_string_clear(&typesetter->text);
    mj_pieces_clear(&typesetter->pieces);
    mj_solver_free(typesetter->solver);
}

static void
choose_breaks(MjTypesetter *typesetter, int64_t indent, MjLastLine last_line)
{
    const MjStyle *style = typesetter->style;
    MjPieces *pieces = &typesetter->pieces;

    mj_pieces_load(pieces, typesetter->solver, typesetter->margins.measure, indent);
    /* Ideographs fill a line by themselves, and spaces between them would be wrong. */
    if (pieces->spaceless || style->shape == MJ_SHAPE_RAGGED || style->shape == MJ_SHAPE_FLOWED)
        mj_ragged(typesetter->solver);
    else if (style->shape == MJ_SHAPE_STRICT)
        mj_justify_contest(typesetter->solver);
    else
        mj_justify(typesetter->solver, last_line, style->max_gap);
}

static void
solve(MjTypesetter *typesetter, MjParagraph paragraph, MjLastLine last_line)
{
    const MjStyle *style = typesetter->style;
    const MjSolver *solver = typesetter->solver;
    MjMargins *margins = &typesetter->margins;
    const int64_t indent = (int64_t)margins->first_columns - (int64_t)margins->rest_columns;
    MjPieces *pieces = &typesetter->pieces;

    mj_pieces_cut(pieces, paragraph, margins->text, margins->measure);
    if (style->shape != MJ_SHAPE_STRICT)
        mj_glue(pieces, margins->measure - (size_t)CLAMP(indent, 0, (int64_t)margins->measure),
                style->wide_sentences);
    if (style->wide_sentences)
        mj_widen_sentence_gaps(pieces);
    choose_breaks(typesetter, indent, last_line);
    /* A paragraph of one line has no soft break, so it may use the column that was kept for one. */
    if (margins->soft && mj_solver_slack(solver, 0, solver->count) == -1) {
        margins->measure++;
        choose_breaks(typesetter, indent, last_line);
    }
    /* Few words may not start a line, so the best layout seldom has one there. Only if it does is
     * every word looked at. */
    if (mj_may_have_forbidden_break(pieces, solver)) {
        mj_forbid_breaks(pieces);
        choose_breaks(typesetter, indent, last_line);
    }
}

typedef struct {
    int64_t overflow;
    size_t bytes;
} Extent;

/* Bound words may overflow, and a line may pass the length that mail allows, but only as far as
 * a line of the paragraph did before. */
static Extent
allowed_extent(MjParagraph paragraph, size_t edge)
{
    Extent most = { 0, MJ_MAX_LINE_BYTES };

    for (const MjRow *row = paragraph.first; row <= paragraph.last; row++) {
        most.overflow = MAX(most.overflow, (int64_t)row->columns - (int64_t)edge);
        most.bytes = MAX(most.bytes, mj_span_chomp(row->line.whole).len);
    }
    return most;
}

static void
write_line(const MjTypesetter *typesetter, size_t index, GString *out)
{
    const MjSolver *solver = typesetter->solver;
    const MjMargins *margins = &typesetter->margins;
    const MjSetLine *line = &solver->lines[index];
    const MjItem *next = line->end < solver->count ? &solver->items[line->end] : NULL;

    mj_span_append(out, mj_span_of_string(index == 0 ? margins->first : margins->rest));
    mj_pieces_write(&typesetter->pieces, mj_solver_line_start(solver, index), line->end,
                    line->padding, out);
    if (margins->soft && next != NULL && next->space > 0 && !next->forced)
        g_string_append_c(out, ' ');
}

static bool
overflows(const MjSolver *solver, size_t index, int64_t allowed)
{
    const size_t start = mj_solver_line_start(solver, index);
    const size_t end = solver->lines[index].end;

    return end - start > 1 && mj_solver_slack(solver, start, end) < -allowed;
}

/* The spaces that hold a break stay, so that it holds in the next edit too. */
static MjSpan
last_ending(const MjRow *last)
{
    return last->holds_break ? mj_line_tail(&last->line) : mj_line_ending(&last->line);
}

static bool
write_lines(const MjTypesetter *typesetter, MjParagraph paragraph, GString *out)
{
    const MjSolver *solver = typesetter->solver;
    const MjMargins *margins = &typesetter->margins;
    const Extent allowed = allowed_extent(paragraph, margins->rest_columns + margins->measure);
    const size_t depth = paragraph.first->line.depth;
    MjSpan ending = mj_line_ending(&paragraph.first->line);

    if (ending.len == 0)
        ending = mj_span_of(typesetter->style->crlf ? "\r\n" : "\n");
    for (size_t i = 0; i < solver->line_count; i++) {
        const size_t from = out->len;

        write_line(typesetter, i, out);

        const MjSpan line = mj_span_skip(mj_span_of_string(out), from);

        /* A mark with no space after it can merge with a word: `|` and `x|` read as `|x|`. */
        if (line.len > allowed.bytes || overflows(solver, i, allowed.overflow) ||
            (depth > 0 && mj_split_quote(line).depth != depth))
            return false;
        mj_span_append(out, i + 1 == solver->line_count ? last_ending(paragraph.last) : ending);
    }
    return true;
}

/* Whether setting could make syntax of the paragraph's first line, which the solver has no say in.
 * A word that stood alone may become syntax once the next is pulled up beside it. */
static bool
could_become_syntax(MjParagraph paragraph)
{
    const MjWord *words = paragraph.first->words;

    if (words == mj_row_last_word(paragraph.last))
        return false;
    return paragraph.first->word_count == 1 && !(words->traits & MJ_WORD_SPACELESS)
               ? mj_makes_syntax(words, words[1].text)
               : mj_is_markup(words[0].text, words[1].text);
}

bool
mj_typeset(MjTypesetter *typesetter, MjParagraph paragraph, MjLastLine last_line)
{
    if (could_become_syntax(paragraph))
        return false;
    mj_margins_read(&typesetter->margins, paragraph, typesetter->style);
    if (typesetter->margins.rest_columns > MJ_MAX_PREFIX_COLUMNS + 1)
        return false;
    solve(typesetter, paragraph, last_line);
    return write_lines(typesetter, paragraph, g_string_truncate(typesetter->text, 0));
}
