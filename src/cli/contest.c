#include "cli/contest.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "break/box.h"
#include "break/justify.h"
#include "mail/encoding/charset.h"
#include "mail/head.h"
#include "text/set/pieces.h"
#include "text/unicode.h"

enum { MAX_JUSTIFY_WIDTH = 80, MAX_JUSTIFY_CHARACTERS = 10000, MAX_BOX_WORDS = 1000 };

typedef struct {
    MjSpan rest;
    MjSpan unread; /* of the line in hand */
    size_t line_number;
    MjPieces *words;
    MjSolver *solver;
    GString *out;
} Contest;

/* The most that a paragraph may have. */
typedef struct {
    size_t words, characters, word_width;
} Allowance;

static MjSpan
skip_space(MjSpan text)
{
    return mj_span_skip(text, mj_span_run(text, " \t\r\n\f\v"));
}

static void
next_line(Contest *contest)
{
    contest->line_number += contest->rest.len > 0;
    contest->unread = skip_space(mj_span_take_line(&contest->rest));
}

static MjSpan
take_word(Contest *contest)
{
    MjSpan word = mj_span_head(contest->unread, 0);

    while (word.len < contest->unread.len && !g_ascii_isspace(word.data[word.len]) &&
           word.data[word.len] != '\v')
        word.len++;
    contest->unread = skip_space(mj_span_skip(contest->unread, word.len));
    return word;
}

static bool
has_more(Contest *contest)
{
    while (contest->unread.len == 0 && contest->rest.len > 0)
        next_line(contest);
    return contest->unread.len > 0;
}

static bool
read_number(Contest *contest, const char *what, size_t least, size_t most, size_t *number,
            GError **error)
{
    if (!has_more(contest))
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "the input ends where %s should be", what);
    if (!mj_field_number(take_word(contest), number) || *number < least || *number > most)
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "expected %s, from %zu to %zu", what, least, most);
    return true;
}

static bool
add_words(Contest *contest, Allowance *left, GError **error)
{
    while (contest->unread.len > 0) {
        const MjSpan text = take_word(contest);
        const MjWord word = { text, .width = (uint32_t)mj_text_width(text) };

        if (word.width > left->word_width)
            return MJ_FAIL(error, MJ_ERROR_CONTEST, "a word is wider than the line");
        if (left->words-- == 0 || word.width > left->characters)
            return MJ_FAIL(error, MJ_ERROR_CONTEST, "the paragraph is too long");
        left->characters -= word.width;
        mj_pieces_add(contest->words, &word, 1);
    }
    return true;
}

/* Reads from the line after the width up to a blank one, and loads the solver. */
static bool
read_paragraph(Contest *contest, size_t width, Allowance allowance, GError **error)
{
    if (contest->unread.len > 0)
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "expected nothing after the width");
    contest->words->count = 0;
    next_line(contest);

    /* A blank line after the width is skipped, unless the next line is only a number. That is
     * the next width, and this paragraph is empty. */
    Contest ahead = *contest;
    size_t number = 0;

    if (has_more(&ahead) && !(mj_field_number(take_word(&ahead), &number) && ahead.unread.len == 0))
        has_more(contest);
    for (; contest->unread.len > 0; next_line(contest)) {
        if (!add_words(contest, &allowance, error))
            return false;
    }
    mj_pieces_load(contest->words, contest->solver, width, 0);
    return true;
}

static bool
expect_end(Contest *contest, GError **error)
{
    return !has_more(contest) || MJ_FAIL(error, MJ_ERROR_CONTEST, "expected the end of the input");
}

static bool
solve_justify(Contest *contest, GError **error)
{
    const MjSolver *solver = contest->solver;
    size_t width = 0;

    while (read_number(contest, "a width or the final 0", 0, MAX_JUSTIFY_WIDTH, &width, error)) {
        if (width == 0)
            return expect_end(contest, error);
        if (!read_paragraph(contest, width,
                            (Allowance){ MAX_JUSTIFY_CHARACTERS, MAX_JUSTIFY_CHARACTERS, width },
                            error))
            return false;
        mj_justify_contest(contest->solver);
        for (size_t i = 0, start = 0; i < solver->line_count; start = solver->lines[i++].end) {
            mj_pieces_write(contest->words, start, solver->lines[i].end, solver->lines[i].padding,
                            contest->out);
            g_string_append_c(contest->out, '\n');
        }
        g_string_append_c(contest->out, '\n');
    }
    return false;
}

static bool
solve_box(Contest *contest, GError **error)
{
    size_t sets = 0;
    size_t height = 0;
    size_t width = 0;

    if (!read_number(contest, "the number of sets", 0, G_MAXINT32, &sets, error))
        return false;
    for (; sets > 0; sets--) {
        if (!read_number(contest, "the number of lines", 1, MJ_MAX_BOX_LINES, &height, error) ||
            !read_number(contest, "a width", 1, MJ_MAX_BOX_COLUMNS, &width, error) ||
            !read_paragraph(contest, width, (Allowance){ MAX_BOX_WORDS, SIZE_MAX, SIZE_MAX },
                            error))
            return false;
        g_string_append_printf(contest->out, "%" PRId64 "\n",
                               mj_box(contest->solver, height).unbalance);
    }
    return expect_end(contest, error);
}

static GString *
answer(MjSpan input, bool (*solve)(Contest *contest, GError **error), GError **error)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) failure = NULL;
    g_auto(MjPieces) words = { 0 };
    g_autoptr(MjSolver) solver = mj_solver_new();
    g_autoptr(GString) out = g_string_new(NULL);
    Contest contest = { .words = &words, .solver = solver, .out = out };

    if (mj_charset_decode(&decoded, input, NULL, &failure)) {
        contest.rest = decoded.text;
        if (solve(&contest, &failure))
            return g_steal_pointer(&out);
    }
    g_set_error(error, MJ_ERROR, MJ_ERROR_CONTEST, "line %zu: %s", MAX(contest.line_number, 1),
                failure->message);
    return NULL;
}

GString *
mj_contest_justify(MjSpan input, GError **error)
{
    return answer(input, solve_justify, error);
}

GString *
mj_contest_box(MjSpan input, GError **error)
{
    return answer(input, solve_box, error);
}
