#include "report/report.h"
#include "support/support.h"

START_TEST(mail_cannot_give_the_terminal_orders)
{
    g_autoptr(GString) out = g_string_new(NULL);

    mj_append_printable(out, mj_span_of("café\t\x1B[2J\xFF\xC2\x9B"));
    ck_assert_str_eq(out->str, "café\t\\x1B[2J\\xFF\\xC2\\x9B");
}
END_TEST

START_TEST(mail_cannot_reorder_a_report)
{
    g_autoptr(GString) out = g_string_new(NULL);

    mj_append_printable(out, mj_span_of("a\u202E\u202Cb\u2066\u2069 \u200F\u202F"));
    ck_assert_str_eq(out->str,
                     "a\\xE2\\x80\\xAE\\xE2\\x80\\xACb\\xE2\\x81\\xA6\\xE2\\x81\\xA9 \u200F\u202F");
}
END_TEST

START_TEST(tints_only_when_asked)
{
    g_autoptr(GString) out = g_string_new(NULL);

    mj_report_line(&(MjReport){ .out = out }, MJ_TINT_RED, "-", mj_span_of("a"));
    mj_report_line(&(MjReport){ .out = out, .colour = true }, MJ_TINT_RED, "-", mj_span_of("a"));
    ck_assert_str_eq(out->str, "-a\n\x1B[31m-a\x1B[0m\n");
}
END_TEST

void
report_tests(TCase *tests)
{
    tcase_add_test(tests, mail_cannot_give_the_terminal_orders);
    tcase_add_test(tests, mail_cannot_reorder_a_report);
    tcase_add_test(tests, tints_only_when_asked);
}
