#include "support/support.h"

#define DIGEST_BEFORE "FT2qTMwtbH+SC+Ly6kn2UA=="
#define DIGEST_AFTER "Kne2/MXEP0+E1pwWz6Jlyg=="

static const struct {
    const char *before, *after;
} heads[] = {
    { "Content-Length: 53\nLines:\t1\n", "Content-Length: 63\nLines:\t3\n" },
    { "Lines: 1\nLINES: 9\n", "Lines: 3\nLINES: 3\n" },
    { "content-length: 7\n", "content-length: 63\n" },
    { "X-Content-Length: 53\n", "X-Content-Length: 53\n" },
    { "Content-MD5: " DIGEST_BEFORE "\n", "Content-MD5: " DIGEST_AFTER "\n" },
    { "Content-Type: text/plain; Format=\"Flowed\";\n\tdelsp=no; charset=utf-8\n",
      "Content-Type: text/plain; charset=utf-8\n" },
    { "Content-Type: text/plain; x=\"a; format=b\"; format=flowed\n",
      "Content-Type: text/plain; x=\"a; format=b\"\n" },
    { "Content-Type: text/plain; (a; (b)) format=flowed (c; d); x=y\n",
      "Content-Type: text/plain; x=y\n" },
};

START_TEST(keeps_the_head_true)
{
    g_autofree char *input = g_strconcat("To:  x \n", heads[_i].before, "\n" PROSE, NULL);
    g_autofree char *expected = g_strconcat("To:  x \n", heads[_i].after, "\n" PROSE_AT_20, NULL);

    assert_output("-w 20", input, expected);
}
END_TEST

START_TEST(leaves_out_the_blank_line_of_a_mailbox)
{
    assert_output("-w 20", ENVELOPE "Content-Length: 53\n\n" PROSE "\n",
                  ENVELOPE "Content-Length: 63\n\n" PROSE_AT_20 "\n");
}
END_TEST

START_TEST(amends_the_containers_too)
{
    assert_output("-w 20", "Content-Type: message/rfc822\nContent-Length: 63\n\nLines: 1\n\n" PROSE,
                  "Content-Type: message/rfc822\nContent-Length: 73\n\nLines: 3\n\n" PROSE_AT_20);
}
END_TEST

START_TEST(leaves_a_wrong_count_if_nothing_changes)
{
    assert_output("", "Content-Length: 7\nTo: x\n\n" PROSE, "Content-Length: 7\nTo: x\n\n" PROSE);
}
END_TEST

START_TEST(comments_hide_no_parameter)
{
    assert_output("",
                  "Content-Type: text/plain; format=flowed (a; b); delsp=yes (c)\n\nany \none\n",
                  "Content-Type: text/plain\n\nanyone\n");
}
END_TEST

static const struct {
    const char *before, *after;
} flowed_heads[] = {
    { "To: x\n\n", "To: x\nMIME-Version: 1.0\nContent-Type: text/plain; format=flowed\n\n" },
    { "Mime-Version: 1.0\n\n", "Mime-Version: 1.0\nContent-Type: text/plain; format=flowed\n\n" },
    { "Content-Type: text/plain\n\n",
      "Content-Type: text/plain;\n format=flowed\nMIME-Version: 1.0\n\n" },
};

START_TEST(a_flowed_message_is_labelled_in_full)
{
    g_autofree char *input = g_strconcat(flowed_heads[_i].before, PROSE, NULL);
    g_autofree char *output = run("--soft-breaks -w 20", input);

    assert_span(mj_span_head(mj_span_of(output), strlen(flowed_heads[_i].after)),
                flowed_heads[_i].after);
}
END_TEST

void
amend_tests(TCase *tests)
{
    add_table(tests, keeps_the_head_true, heads);
    tcase_add_test(tests, comments_hide_no_parameter);
    add_table(tests, a_flowed_message_is_labelled_in_full, flowed_heads);
    tcase_add_test(tests, leaves_out_the_blank_line_of_a_mailbox);
    tcase_add_test(tests, amends_the_containers_too);
    tcase_add_test(tests, leaves_a_wrong_count_if_nothing_changes);
}
