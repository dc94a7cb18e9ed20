#include "mail/encoding/base64.h"
#include "support/support.h"

START_TEST(decodes_across_lines)
{
    g_autoptr(GString) bytes = mj_base64_decode(mj_span_of("ZmVy\r\ncnk= \r\n"), NULL);

    ck_assert_str_eq(bytes->str, "ferry");
}
END_TEST

static const char *const damaged[] = { "ZmVycnk=\n-- \na list's footer\n", "Zg==Zg==\n",
                                       "ZmVyc\n" };

START_TEST(refuses_what_it_would_lose)
{
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(mj_base64_decode(mj_span_of(damaged[_i]), &error));
    assert_error(error, MJ_ERROR_UNDECODABLE, "base64");
}
END_TEST

START_TEST(keeps_the_line_length_and_the_end)
{
    g_autofree char *old_line = repeat("QUFB", 16);
    g_autofree char *old = g_strconcat(old_line, "\r\nQQ==\r\n\r\n", NULL);
    g_autofree char *expected = g_strconcat(old_line, "\r\nQUE=\r\n\r\n", NULL);
    g_autofree char *bytes = repeat("A", 50);
    g_autoptr(GString) wire = mj_base64_encode(mj_span_of(bytes), mj_span_of(old), "\r\n");

    ck_assert_str_eq(wire->str, expected);
}
END_TEST

void
base64_tests(TCase *tests)
{
    tcase_add_test(tests, decodes_across_lines);
    add_table(tests, refuses_what_it_would_lose, damaged);
    tcase_add_test(tests, keeps_the_line_length_and_the_end);
}
