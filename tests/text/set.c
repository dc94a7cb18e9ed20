#include "text/set/set.h"
#include "support/support.h"

static const MjStyle style = { .width = 20, .max_gap = 3 };

START_TEST(verdicts_cover_every_line)
{
    g_auto(MjLines) lines = read_lines(PROSE "\n-- \n" PROSE);
    g_auto(MjLines) set = { 0 };

    ck_assert(mj_set_lines(&lines, &style, &set, NULL));

    g_autoptr(GString) out = mj_lines_write(&set);

    ck_assert_str_eq(out->str, PROSE_AT_20 "\n-- \n" PROSE);
    ck_assert(lines.all[0].is_set && !lines.all[1].is_set && !lines.all[3].is_set);
    ck_assert_str_eq(lines.all[0].reason, "prose");
    ck_assert_str_eq(lines.all[3].reason, "signature");
    assert_span(set.all[2].source, PROSE);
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

#define WALK                                                                                       \
    "We walked the length of the harbour wall on Sunday, and there we found that the lamp at the " \
    "far end has not been lit since the last storm of the winter, which is a long time ago.\n"

/* Each has a line that is exactly full at 60 columns. */
static const char *const undone[] = {
    "We walked the length of the harbour wall on Sunday, and\n"
    "there we found that the lamp at the far end has not been lit\n"
    "since the last storm of the winter, which is a long time\nago.\n",

    "We walked the length of the  harbour  wall  on  Sunday,  and\n"
    "there we found that the lamp at the far end has not\n"
    "been lit since the last storm of the winter, which is a long\ntime ago.\n",

    "We walked the length of the  harbour  wall  on  Sunday,  and there we\n"
    "found that the lamp at the far end has not  been  lit  since\n"
    "the last storm of the winter, which is a long time ago.\n",
};

START_TEST(sets_what_is_not_done)
{
    g_autofree char *expected = run("--text -w 60", WALK);

    assert_output("--text -w 60", undone[_i], expected);
}
END_TEST

START_TEST(a_torn_quote_is_kept)
{
    const char *torn =
        "> We walked the length of the harbour wall on Sunday and there we\nfound\n> it.\n";

    assert_output("--text -w 40", torn, torn);
}
END_TEST

START_TEST(a_whole_sentence_above_a_short_reply_is_set)
{
    assert_output("--text --ragged -w 40", "> " PROSE "ok then\n> Good.\n",
                  "> The ferry leaves at noon and the last\n> bus is at six.\nok then\n> Good.\n");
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
set_tests(TCase *tests)
{
    tcase_add_test(tests, verdicts_cover_every_line);
    add_table(tests, sets_what_is_not_done, undone);
    tcase_add_test(tests, a_torn_quote_is_kept);
    tcase_add_test(tests, a_whole_sentence_above_a_short_reply_is_set);
    tcase_add_test(tests, set_text_is_recognised);
    tcase_add_test(tests, set_text_can_be_set_again);
    tcase_add_test(tests, a_very_deep_quote_is_passed_over);
    tcase_add_test(tests, growth_is_bounded);
}
