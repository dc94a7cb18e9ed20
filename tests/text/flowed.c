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

static char *
unflow(const char *text, MjTextFormat format, const MjStyle *how)
{
    g_auto(MjLines) lines = read_lines(text);

    mj_unflow(&lines, format, how);
    return g_string_free(mj_lines_write(&lines), FALSE);
}

static char *
unflow_and_break(const char *text)
{
    g_auto(MjLines) lines = read_lines(text);
    g_auto(MjLines) broken = mj_lines_new(0);

    mj_unflow(&lines, MJ_FORMAT_FLOWED, &style);
    mj_give_breaks_back(&lines, MJ_FORMAT_FLOWED, &style, &broken);
    return g_string_free(mj_lines_write(&broken), FALSE);
}

START_TEST(joins_soft_breaks)
{
    const MjTextFormat format = texts[_i].delsp ? MJ_FORMAT_FLOWED_DELSP : MJ_FORMAT_FLOWED;
    g_autofree char *joined = unflow(texts[_i].flowed, format, &style);

    ck_assert_msg(strcmp(joined, texts[_i].joined) == 0, "%s: %s", texts[_i].why, joined);
}
END_TEST

static const struct {
    const char *why, *flowed, *broken;
} long_lines[] = {
    { "only a long line", "> The ferry leaves \n> at noon today.\nIt \ndoes.\n",
      "> The ferry leaves\n> at noon today.\nIt does.\n" },
    { "not its hard twin", "The ferry leaves at noon.\nThe ferry leaves \nat noon.\n",
      "The ferry leaves at noon.\nThe ferry leaves\nat noon.\n" },
    { "no line end of a stray CR", "The ferry leaves\r \nat noon today.\n",
      "The ferry leaves\r at noon today.\n" },
    { "no line that resembles a quote", "The ferry leaves if \nn>0 holds.\n",
      "The ferry leaves if n>0 holds.\n" },
};

START_TEST(gives_breaks_back)
{
    g_autofree char *broken = unflow_and_break(long_lines[_i].flowed);

    ck_assert_msg(strcmp(broken, long_lines[_i].broken) == 0, "%s: %s", long_lines[_i].why, broken);
}
END_TEST

START_TEST(a_long_command_gets_its_break_back_before_an_option)
{
    g_autofree char *options = repeat("--pier north ", 5);
    g_autofree char *text = g_strconcat("book ", options, "\n", options, "now\n", NULL);
    g_autofree char *broken = unflow_and_break(text);

    ck_assert_ptr_nonnull(strstr(broken, "north\n--pier"));
}
END_TEST

START_TEST(stuffs)
{
    const MjStyle soft = { .width = 20, .shape = MJ_SHAPE_FLOWED };
    g_autofree char *fixed = unflow("From a\n b\nFromage\n", MJ_FORMAT_FIXED, &soft);
    g_autofree char *bare = unflow("From a\n b\n", MJ_FORMAT_BARE, &soft);

    ck_assert_str_eq(fixed, " From a\n  b\nFromage\n");
    ck_assert_str_eq(bare, " From a\n b\n");
}
END_TEST

void
flowed_tests(TCase *tests)
{
    add_table(tests, joins_soft_breaks, texts);
    add_table(tests, gives_breaks_back, long_lines);
    tcase_add_test(tests, a_long_command_gets_its_break_back_before_an_option);
    tcase_add_test(tests, stuffs);
}
