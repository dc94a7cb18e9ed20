#include "report/summary.h"
#include "support/support.h"

#define TEN_WIDE "日本語の文"

static const struct {
    const char *old, *new, *rows;
} changes[] = {
    { "one\ntwo\n", "one two\n", "join                   one | two\n" },
    { "one two\n", "one\ntwo\n", "split                  one | two\n" },
    { "a\n\nb c\n\nd\n", "a\n\nb  c\n\nd\n", "Only spaces change; every line keeps its words.\n" },
    { "> a b\n> c\n", "> a\n> b  c\n",
      "split                    a | b c\njoin                   a b | c\n" },
    { "the ferry leaves at noon\nand the last bus is at six",
      "the ferry leaves at noon and the last bus is at six",
      "join  ferry leaves at noon | and the last bus is\n" },
    { "a abcdefghijklmnopqrstuvwxyz\nabcdefghijklmnopqrstuvwxyz b",
      "a abcdefghijklmnopqrstuvwxyz abcdefghijklmnopqrstuvwxyz b",
      "join  ghijklmnopqrstuvwxyz | abcdefghijklmnopqrst\n" },
    { TEN_WIDE TEN_WIDE TEN_WIDE "\r\n" TEN_WIDE TEN_WIDE TEN_WIDE "\r\n",
      TEN_WIDE TEN_WIDE TEN_WIDE TEN_WIDE TEN_WIDE TEN_WIDE "\r\n",
      "join  " TEN_WIDE TEN_WIDE " | " TEN_WIDE TEN_WIDE "\n" },
    { "a\x1B\nb\n", "a\x1B b\n", "join                 a\\x1B | b\n" },
};

static void
assert_summary(const char *old, const char *new, const MjLines *judged, const char *rows)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autofree char *expected = g_strconcat("draft\n", rows, NULL);

    mj_summarise(&(MjReport){ .out = out, .name = "draft" }, mj_span_of(old), mj_span_of(new),
                 judged);
    ck_assert_str_eq(out->str, expected);
}

START_TEST(shows_the_breaks_that_changed)
{
    assert_summary(changes[_i].old, changes[_i].new, NULL, changes[_i].rows);
}
END_TEST

START_TEST(marks_an_unsure_join)
{
    const char *old = "a\nb\nc\nd\n";
    g_auto(MjLines) judged = { 0 };

    ck_assert(mj_lines_read(&judged, mj_span_of(old), NULL));
    judged.all[2].reason = MJ_UNSURE_JOIN;
    assert_summary(old, "a b c d\n", &judged,
                   "join                     a | b\n"
                   "join?                    b | c\n"
                   "join                     c | d\n");
}
END_TEST

START_TEST(shows_a_mended_line_whether_or_not_it_is_joined)
{
    const char *old = "> a\nb\n> c\nd\n";
    g_auto(MjLines) judged = { 0 };

    ck_assert(mj_lines_read(&judged, mj_span_of(old), NULL));
    judged.all[1].is_mended = judged.all[3].is_mended = true;
    assert_summary(old, "> a\n> b\n> c d\n", &judged,
                   "mend                     a | b\n"
                   "mend                     c | d\n");
}
END_TEST

void
summary_tests(TCase *tests)
{
    add_table(tests, shows_the_breaks_that_changed, changes);
    tcase_add_test(tests, marks_an_unsure_join);
    tcase_add_test(tests, shows_a_mended_line_whether_or_not_it_is_joined);
}
