#include "support/support.h"

START_TEST(two_deep_margins_make_no_line_that_would_change_again)
{
    g_autofree char *text = g_strdup_printf("|%58slong unsigned int\n|%56s%%u\n", "", "");
    g_autofree char *once = run("--text --force", text);

    assert_output("--text --force", once, once);
}
END_TEST

START_TEST(padding_makes_no_bullet)
{
    g_autofree char *once = run("--text --strict -w 9", "o > walked far on\nthat pier?\n");

    assert_output("--text --strict -w 9", once, once);
}
END_TEST

START_TEST(a_paragraph_that_would_be_misread_costs_only_itself)
{
    g_autofree char *misread = g_strdup_printf("|%58slong unsigned int\n|%56s%%u\n", "", "");
    g_autofree char *text = g_strconcat(misread,
                                        "| - The ferry leaves at noon and the last bus is "
                                        "at six, so we had better hurry.\n",
                                        NULL);
    g_autofree char *once = run("--text --force", text);

    ck_assert(g_str_has_prefix(once, misread));
    ck_assert_str_eq(once + strlen(misread),
                     "| - The ferry leaves at noon and the last bus  is  at  six,  so  we  had\n"
                     "|   better hurry.\n");
    assert_output("--text --force", once, once);
}
END_TEST

void
proof_tests(TCase *tests)
{
    tcase_add_test(tests, two_deep_margins_make_no_line_that_would_change_again);
    tcase_add_test(tests, padding_makes_no_bullet);
    tcase_add_test(tests, a_paragraph_that_would_be_misread_costs_only_itself);
}
