#include "text/flowed.h"
#include "support/support.h"

static const MjStyle style = { .width = 20 };

static const struct {
    const char *why, *flowed, *joined;
    bool delsp;
} texts[] = {
    { "a soft break", "one \ntwo\nthree\n", "one two\nthree\n", false },
    { "CRLF", "one \r\ntwo\r\n", "one two\r\n", false },
    { "delsp", "green \nhouse  \ngas\n", "greenhouse gas\n", true },
    { "quotes", ">> one \n>>two\n", ">> one two\n", false },
    { "a change of depth", "> one \ntwo\n", "> one \ntwo\n", false },
    { "another kind of quote", "> |one \n> two\n", "> |one \n> two\n", false },
    { "a blank line", "one \n\ntwo\n", "one \n\ntwo\n", false },
    { "a signature", "one \n-- \ntwo\n", "one \n-- \ntwo\n", false },
    { "stuffing", "  indented \n From here\n", " indented From here\n", false },
    { "stuffing that is still needed", " From here\n >30\n", " From here\n >30\n", false },
};

START_TEST(joins_soft_breaks)
{
    const MjSource source = texts[_i].delsp ? MJ_SOURCE_FLOWED_DELSP : MJ_SOURCE_FLOWED;
    g_auto(MjUnflowed) unflowed = mj_unflow(mj_span_of(texts[_i].flowed), source, &style);
    const char *joined = unflowed.text->str;

    ck_assert_msg(strcmp(joined, texts[_i].joined) == 0, "%s: %s", texts[_i].why, joined);
}
END_TEST

START_TEST(notices_a_quote_mark_that_joining_makes)
{
    const MjSpan text = mj_span_of("> J \n> D> one\n");
    g_auto(MjUnflowed) tight = mj_unflow(text, MJ_SOURCE_FLOWED_DELSP, &style);
    g_auto(MjUnflowed) spaced = mj_unflow(text, MJ_SOURCE_FLOWED, &style);

    ck_assert(tight.makes_quote && !spaced.makes_quote);
}
END_TEST

START_TEST(gives_breaks_back_to_a_long_line)
{
    g_auto(MjUnflowed) unflowed =
        mj_unflow(mj_span_of("> The ferry leaves \n> at noon today.\nIt \ndoes.\n"),
                  MJ_SOURCE_FLOWED, &style);
    g_autoptr(GString) folded = mj_refold(mj_span_of_string(unflowed.text), &unflowed);

    ck_assert_str_eq(folded->str, "> The ferry leaves\n> at noon today.\nIt does.\n");
}
END_TEST

START_TEST(a_long_command_gets_its_break_back_before_an_option)
{
    g_autofree char *options = repeat("--pier north ", 5);
    g_autofree char *text = g_strconcat("book ", options, "\n", options, "now\n", NULL);
    g_auto(MjUnflowed) unflowed = mj_unflow(mj_span_of(text), MJ_SOURCE_FLOWED, &style);
    g_autoptr(GString) folded = mj_refold(mj_span_of_string(unflowed.text), &unflowed);

    ck_assert_ptr_nonnull(strstr(folded->str, "north\n--pier"));
}
END_TEST

START_TEST(no_break_makes_a_line_end_of_a_stray_cr)
{
    g_auto(MjUnflowed) unflowed =
        mj_unflow(mj_span_of("The ferry leaves\r \nat noon today.\n"), MJ_SOURCE_FLOWED, &style);
    g_autoptr(GString) folded = mj_refold(mj_span_of_string(unflowed.text), &unflowed);

    ck_assert_str_eq(folded->str, "The ferry leaves\r at noon today.\n");
}
END_TEST

START_TEST(stuffs)
{
    const MjStyle soft = { .width = 20, .shape = MJ_SHAPE_FLOWED };
    g_auto(MjUnflowed) fixed =
        mj_unflow(mj_span_of("From a\n b\nFromage\n"), MJ_SOURCE_FIXED, &soft);
    g_auto(MjUnflowed) bare = mj_unflow(mj_span_of("From a\n b\n"), MJ_SOURCE_BARE, &soft);

    ck_assert_str_eq(fixed.text->str, " From a\n  b\nFromage\n");
    ck_assert_str_eq(bare.text->str, " From a\n b\n");
}
END_TEST

void
flowed_tests(TCase *tests)
{
    add_table(tests, joins_soft_breaks, texts);
    tcase_add_test(tests, notices_a_quote_mark_that_joining_makes);
    tcase_add_test(tests, gives_breaks_back_to_a_long_line);
    tcase_add_test(tests, a_long_command_gets_its_break_back_before_an_option);
    tcase_add_test(tests, no_break_makes_a_line_end_of_a_stray_cr);
    tcase_add_test(tests, stuffs);
}
