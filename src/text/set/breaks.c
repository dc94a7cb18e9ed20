#include "text/set/breaks.h"

#include "text/read/syntax.h"
#include "text/set/borders.h"
#include "text/spaceless.h"

static bool
ends_in_closed_dash(MjSpan word)
{
    if (!mj_char_is_among(mj_last_char(word), "-", "\u00AD‐‑–—"))
        return false;
    word = mj_without_last_char(word);
    if (mj_span_last(word) == '-')
        word.len--;
    return g_unichar_isalnum(mj_last_char(word));
}

/* Either the link stops where no link could, or what follows reads like the rest of one. */
static bool
is_inside_link(const MjWord *above, const MjWord *below)
{
    const char last = mj_span_last(above->text);
    const bool could_be_rest = below->traits & (MJ_WORD_PATH | MJ_WORD_IDENTIFIER | MJ_WORD_CODE) &&
                               !mj_is_one_of(below->text.data[0], "([<\"'`");

    return above->traits & MJ_WORD_LINK &&
           (mj_is_one_of(last, "-_=&%") || mj_span_ends(above->text, "://") ||
            (could_be_rest && !mj_is_one_of(last, ",;:)]>")));
}

/* Gmail breaks a line between `<` and the address or link that it opens. In `a << b` the sign
 * opens nothing. */
static bool
ends_in_open_bracket(MjSpan word)
{
    return mj_span_last(word) == '<' && !mj_span_ends(word, "<<");
}

bool
mj_break_must_stay(const MjWord *above, const MjWord *below)
{
    return ends_in_closed_dash(above->text) || is_inside_link(above, below) ||
           ends_in_open_bracket(above->text) || mj_join_is_unknowable(above->text, below->text);
}

/* A break after a hyphen or `<`, or between two ideographs, would be read back as no space. */
static bool
loses_space(const MjWord *before, const MjWord *word)
{
    return ends_in_closed_dash(before->text) || ends_in_open_bracket(before->text) ||
           mj_joins_tightly(before->text, word->text);
}

static bool
may_not_start_line(const MjPieces *pieces, const MjPiece *piece)
{
    const bool is_last = piece + 1 == pieces->all + pieces->count;

    return !piece->forced &&
           (mj_makes_syntax(&piece->word, is_last ? mj_span_of("") : piece[1].word.text) ||
            (piece->space > 0 && loses_space(&piece[-1].word, &piece->word)));
}

/* `张三>` is two pieces, and only together do they look like a quote mark. The pieces of a word lie
 * side by side in memory. */
static void
forbid_spaceless_breaks(MjPieces *pieces)
{
    const char *word_end = mj_span_end(pieces->all[pieces->count - 1].word.text);

    for (MjPiece *piece = pieces->all + pieces->count - 1; piece > pieces->all; piece--) {
        if (mj_lookalike_mark_length(mj_span_between(piece->word.text.data, word_end)) > 0 ||
            (piece->space > 0 && mj_border_needs_its_space(&piece[-1].word, &piece->word)))
            piece->bound = !piece->forced;
        if (piece->space > 0)
            word_end = mj_span_end(piece[-1].word.text);
    }
}

void
mj_forbid_breaks(MjPieces *pieces)
{
    for (MjPiece *piece = pieces->all + 1; piece < pieces->all + pieces->count; piece++)
        piece->bound = may_not_start_line(pieces, piece);
    if (pieces->spaceless)
        forbid_spaceless_breaks(pieces);
}

bool
mj_may_have_forbidden_break(const MjPieces *pieces, const MjSolver *solver)
{
    for (size_t line = 1; line < solver->line_count; line++) {
        const size_t first = pieces->starts[mj_solver_line_start(solver, line)];

        if (may_not_start_line(pieces, &pieces->all[first]))
            return true;
    }
    return pieces->spaceless;
}
