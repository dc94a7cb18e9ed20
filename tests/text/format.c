#include "text/format.h"
#include "base/bounds.h"
#include "support/support.h"

static const MjStyle style = { .width = 20, .max_gap = 3 };

START_TEST(verdicts_cover_every_line)
{
    const MjSpan text = mj_span_of(PROSE "\n-- \n" PROSE);
    g_autoptr(GArray) verdicts = g_array_new(FALSE, FALSE, sizeof(MjVerdict));
    g_autoptr(GString) out = mj_format(text, &style, verdicts, NULL);
    const MjVerdict *found = &g_array_index(verdicts, MjVerdict, 0);

    ck_assert_str_eq(out->str, PROSE_AT_20 "\n-- \n" PROSE);
    ck_assert_uint_eq(verdicts->len, 3);
    ck_assert(found[0].reason == MJ_REASON_PROSE && found[1].reason == MJ_REASON_BLANK);
    assert_span(found[2].lines, "-- \n" PROSE);
}
END_TEST

/* The fence opens in one thread's share and closes in the other's, in the next round. */
START_TEST(a_large_text_is_set_as_its_parts_are)
{
    g_autofree char *prose = repeat(PROSE "\n", 40000);
    g_autofree char *set = repeat(PROSE_AT_20 "\n", 40000);
    g_autofree char *text = g_strconcat(prose, "```\n", prose, "```\n", prose, NULL);
    g_autofree char *expected = g_strconcat(set, "```\n", prose, "```\n", set, NULL);

    ck_assert_uint_gt(strlen(text) / MJ_MIB, 4);
    assert_output("--text -w 20", text, expected);
}
END_TEST

START_TEST(set_text_is_recognised)
{
    g_autofree char *explanation = run("--text --explain -w 20", PROSE_AT_20);

    ck_assert_ptr_nonnull(strstr(explanation, "already set"));
}
END_TEST

START_TEST(set_text_can_be_set_again)
{
    g_autofree char *wide = run("--text -w 30", PROSE);

    assert_output("--text -w 20", wide, PROSE_AT_20);
    assert_output("--text --ragged -w 72", wide, PROSE);
}
END_TEST

START_TEST(a_very_deep_quote_is_passed_over)
{
    g_autofree char *quote = repeat(">", 20000);
    g_autofree char *text = g_strconcat(quote, " " PROSE, NULL);

    assert_passed_over("--text", text, "quote prefix is over the limit");
}
END_TEST

START_TEST(growth_is_bounded)
{
    g_autofree char *quote = repeat(">", 190);
    g_autofree char *words = repeat("many short words ", 500);
    g_autofree char *text = g_strconcat(quote, " ", words, "end.\n", NULL);

    assert_passed_over("--text", text, "5 times");
}
END_TEST

void
format_tests(TCase *tests)
{
    tcase_add_test(tests, verdicts_cover_every_line);
    tcase_add_test(tests, a_large_text_is_set_as_its_parts_are);
    tcase_add_test(tests, set_text_is_recognised);
    tcase_add_test(tests, set_text_can_be_set_again);
    tcase_add_test(tests, a_very_deep_quote_is_passed_over);
    tcase_add_test(tests, growth_is_bounded);
}
