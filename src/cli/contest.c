#include "cli/contest.h"

#include <inttypes.h>

#include "base/bounds.h"
#include "base/unicode.h"
#include "break/box.h"
#include "break/justify.h"
#include "mail/encoding/charset.h"
#include "mail/head.h"
#include "text/set/pieces.h"

enum { MAX_JUSTIFY_WIDTH = 80, MAX_JUSTIFY_CHARACTERS = 10000, MAX_BOX_WORDS = 1000 };

typedef struct {
    MjSpan rest;
    MjSpan unread; /* of the line in hand */
    size_t line_number;
    MjPieces *words;
    MjSolver *solver;
    GString *out;
} Judge;

typedef struct {
    size_t words, characters, word_width;
} Allowance;

static MjSpan
skip_space(MjSpan text)
{
    return mj_span_skip(text, mj_span_run(text, " \t\r\n\f\v"));
}

static void
next_line(Judge *judge)
{
    judge->line_number += judge->rest.len > 0;
    judge->unread = skip_space(mj_span_take_line(&judge->rest));
}

static MjSpan
take_word(Judge *judge)
{
    MjSpan word = mj_span_head(judge->unread, 0);

    while (word.len < judge->unread.len && !g_ascii_isspace(word.data[word.len]) &&
           word.data[word.len] != '\v')
        word.len++;
    judge->unread = skip_space(mj_span_skip(judge->unread, word.len));
    return word;
}

static bool
has_more(Judge *judge)
{
    while (judge->unread.len == 0 && judge->rest.len > 0)
        next_line(judge);
    return judge->unread.len > 0;
}

static bool
read_number(Judge *judge, const char *what, size_t least, size_t most, size_t *number,
            GError **error)
{
    if (!has_more(judge))
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "the input ends where %s should be", what);
    if (!mj_field_number(take_word(judge), number) || *number < least || *number > most)
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "expected %s, from %zu to %zu", what, least, most);
    return true;
}

static bool
add_words(Judge *judge, Allowance *left, GError **error)
{
    while (judge->unread.len > 0) {
        const MjSpan text = take_word(judge);
        const MjWord word = { text, .width = (uint32_t)mj_text_width(text) };

        if (word.width > left->word_width)
            return MJ_FAIL(error, MJ_ERROR_CONTEST, "a word is wider than the line");
        if (left->words-- == 0 || word.width > left->characters)
            return MJ_FAIL(error, MJ_ERROR_CONTEST, "the paragraph is too long");
        left->characters -= word.width;
        mj_pieces_add(judge->words, &word, 1);
    }
    return true;
}

/* Reads from the line after the width up to a blank one, and loads the solver. */
static bool
read_paragraph(Judge *judge, size_t width, Allowance allowance, GError **error)
{
    if (judge->unread.len > 0)
        return MJ_FAIL(error, MJ_ERROR_CONTEST, "expected nothing after the width");
    judge->words->count = 0;
    next_line(judge);

    /* A stray blank line, unless a number follows: then the paragraph is empty. */
    Judge ahead = *judge;
    size_t number = 0;

    if (has_more(&ahead) && !(mj_field_number(take_word(&ahead), &number) && ahead.unread.len == 0))
        has_more(judge);
    for (; judge->unread.len > 0; next_line(judge)) {
        if (!add_words(judge, &allowance, error))
            return false;
    }
    mj_pieces_load(judge->words, judge->solver, width, 0);
    return true;
}

static bool
expect_end(Judge *judge, GError **error)
{
    return !has_more(judge) || MJ_FAIL(error, MJ_ERROR_CONTEST, "expected the end of the input");
}

static bool
judge_justify(Judge *judge, GError **error)
{
    const MjSolver *solver = judge->solver;
    size_t width = 0;

    while (read_number(judge, "a width or the final 0", 0, MAX_JUSTIFY_WIDTH, &width, error)) {
        if (width == 0)
            return expect_end(judge, error);
        if (!read_paragraph(judge, width,
                            (Allowance){ MAX_JUSTIFY_CHARACTERS, MAX_JUSTIFY_CHARACTERS, width },
                            error))
            return false;
        mj_justify_contest(judge->solver);
        for (size_t i = 0, start = 0; i < solver->line_count; start = solver->lines[i++].end) {
            mj_pieces_write(judge->words, start, solver->lines[i].end, solver->lines[i].padding,
                            judge->out);
            g_string_append_c(judge->out, '\n');
        }
        g_string_append_c(judge->out, '\n');
    }
    return false;
}

static bool
judge_box(Judge *judge, GError **error)
{
    size_t sets = 0;
    size_t height = 0;
    size_t width = 0;

    if (!read_number(judge, "the number of sets", 0, G_MAXINT32, &sets, error))
        return false;
    for (; sets > 0; sets--) {
        if (!read_number(judge, "the number of lines", 1, MJ_MAX_BOX_LINES, &height, error) ||
            !read_number(judge, "a width", 1, MJ_MAX_BOX_COLUMNS, &width, error) ||
            !read_paragraph(judge, width, (Allowance){ MAX_BOX_WORDS, SIZE_MAX, SIZE_MAX }, error))
            return false;
        g_string_append_printf(judge->out, "%" PRId64 "\n",
                               mj_box(judge->solver, height).unbalance);
    }
    return expect_end(judge, error);
}

static GString *
run(MjSpan input, bool (*contest)(Judge *judge, GError **error), GError **error)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) failure = NULL;
    g_auto(MjPieces) words = { 0 };
    g_autoptr(MjSolver) solver = mj_solver_new();
    g_autoptr(GString) out = g_string_new(NULL);
    Judge judge = { .words = &words, .solver = solver, .out = out };

    if (mj_charset_decode(&decoded, input, NULL, &failure)) {
        judge.rest = decoded.text;
        if (contest(&judge, &failure))
            return g_steal_pointer(&out);
    }
    g_set_error(error, MJ_ERROR, MJ_ERROR_CONTEST, "line %zu: %s", MAX(judge.line_number, 1),
                failure->message);
    return NULL;
}

GString *
mj_contest_justify(MjSpan input, GError **error)
{
    return run(input, judge_justify, error);
}

GString *
mj_contest_box(MjSpan input, GError **error)
{
    return run(input, judge_box, error);
}
