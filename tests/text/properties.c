/* The promises, held against generated bodies at every width from 20 to 100. */
#include "support/generate.h"
#include "support/promises.h"
#include "support/short_cut.h"
#include "support/support.h"
#include "text/text.h"

enum { NARROWEST = 20, WIDEST = 100, BODIES_PER_WIDTH = 25 };

static const MjStyle styles[] = {
    { .max_gap = 3 },
    { .max_gap = 2, .last_line = MJ_LAST_LINE_NATURAL },
    { .max_gap = 5, .last_line = MJ_LAST_LINE_JUSTIFY },
    { .max_gap = 3, .force = true },
    { .max_gap = 3, .wide_sentences = true },
    { .max_gap = 3, .quotes = MJ_QUOTES_KEEP, .is_draft = true },
    { .max_gap = 3, .quotes = MJ_QUOTES_MINIMAL, .is_draft = true },
    { .max_gap = 3, .minimal = true },
    { .max_gap = 3, .is_shown = true, .is_only_shown = true },
    { .shape = MJ_SHAPE_RAGGED, .wide_sentences = true },
    { .shape = MJ_SHAPE_STRICT },
    { .shape = MJ_SHAPE_RAGGED },
    { .shape = MJ_SHAPE_FLOWED },
};

static GString *
format(const GString *text, const MjStyle *style)
{
    g_autoptr(GError) error = NULL;
    g_auto(MjSetText) set = { 0 };

    ck_assert_msg(mj_set_text(&set, mj_span_of_string(text), MJ_FORMAT_BARE, style, &error),
                  "%s:\n%.1500s", error->message, text->str);
    return set.result != NULL ? g_steal_pointer(&set.result) : g_string_new(text->str);
}

START_TEST(words_stay_and_a_second_run_changes_nothing)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    MjStyle style = styles[_i];
    size_t changed = 0;

    for (style.width = NARROWEST; style.width <= WIDEST; style.width++) {
        for (int i = 0; i < BODIES_PER_WIDTH; i++) {
            g_autoptr(GString) body = g_string_new(NULL);

            generate_body(random, body);

            g_autoptr(GString) first = format(body, &style);
            g_autoptr(GString) second = format(first, &style);

            ck_assert_msg(has_same_words(mj_span_of_string(body), mj_span_of_string(first)),
                          "words, at %zu:\n%.1500s", style.width, body->str);
            ck_assert_msg(g_string_equal(first, second), "second run, at %zu:\n%.1500s",
                          style.width, body->str);
            ck_assert_msg(short_cut_holds(mj_span_of_string(body), &style),
                          "short cut, at %zu:\n%.1500s", style.width, body->str);
            changed += !g_string_equal(body, first);
        }
    }
    ck_assert_uint_gt(changed, (WIDEST - NARROWEST) * BODIES_PER_WIDTH * 2 / 3);
}
END_TEST

/* A line is exactly full; or it is the last, or could not be filled, and has single spaces. */
static void
check_lines(const GString *text, const MjStyle *style)
{
    g_auto(MjBlock) block = read_block(text->str);

    for (size_t i = 0; i < block.row_count; i++) {
        const MjRow *row = &block.rows[i];
        const size_t gaps = row->word_count - 1 - (i == 0 && row->marker.is_sure);
        const bool is_free = i + 1 == block.row_count && style->last_line != MJ_LAST_LINE_JUSTIFY;
        const bool is_too_short = row->columns + gaps * (style->max_gap - 1) < style->width;

        for (size_t j = 1; j < row->word_count; j++)
            ck_assert_uint_le(mj_gap_before(&row->words[j]), style->max_gap);
        ck_assert_msg(
            row->columns == style->width ||
                (row->columns < style->width && !row->has_wide_gap && (is_free || is_too_short)),
            "line %zu, at %zu:\n%s", i + 1, style->width, text->str);
    }
}

START_TEST(lines_are_full_and_gaps_are_bounded)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    MjStyle style = styles[_i];

    for (style.width = NARROWEST; style.width <= WIDEST; style.width++) {
        for (int i = 0; i < BODIES_PER_WIDTH; i++) {
            g_autoptr(GString) body = g_string_new(NULL);

            generate_paragraph(random, i % 2 ? "> " : "", "", SIZE_MAX, body);

            g_autoptr(GString) result = format(body, &style);

            if (body->len > style.width + 1)
                check_lines(result, &style);
        }
    }
}
END_TEST

void
properties_tests(TCase *tests)
{
    add_table(tests, words_stay_and_a_second_run_changes_nothing, styles);
    tcase_add_loop_test(tests, lines_are_full_and_gaps_are_bounded, 0, 4);
}
