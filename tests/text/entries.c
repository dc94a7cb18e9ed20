#include "support/support.h"

static const struct {
    const char *why, *input, *expected; /* NULL if it is kept */
} blocks[] = {
    { "links", "[1] https://a.example\n[2] https://b.example\n", NULL },
    { "Markdown's links", "[1]: https://a.example\n[plans]: /plans\n", NULL },
    { "a long link", "[1] https://example.org/hall/plans/and/costs/of/the/new/roof/and/walls\n",
      NULL },
    { "notes", "[1] The minutes of\nMarch\n[2] Ours\n", "[1] The minutes of March\n[2] Ours\n" },
    { "a label in a sentence", "See the plans\n[1] and the costs.\n",
      "See the plans [1] and the costs.\n" },
    { "trailers", "Good.\nAcked-by: Sam\nTested-by: Al\nThanks.\n", NULL },
    { "a long trailer", "Fixes: 1a2b3c4d (\"Light the lamp at the end of the harbour wall\")\n",
      NULL },
    { "other keys", "Room: 12\nWhen: at\nnoon\n", "Room: 12\nWhen: at noon\n" },
    { "a key in a sentence", "Wir gehen zum\nHafen: um acht.\n",
      "Wir gehen zum Hafen: um acht.\n" },
};

START_TEST(force_keeps_entries_apart)
{
    g_autofree char *output = run("--text --force -w 60", blocks[_i].input);

    ck_assert_msg(g_str_equal(output, blocks[_i].expected ? blocks[_i].expected : blocks[_i].input),
                  "%s:\n%s", blocks[_i].why, output);
}
END_TEST

START_TEST(says_why)
{
    g_autofree char *output = run("--text --force --explain", "[1] https://a.example\nCc: Sam\n");

    ck_assert(strstr(output, "reference") != NULL && strstr(output, "trailer") != NULL);
}
END_TEST

void
entries_tests(TCase *tests)
{
    add_table(tests, force_keeps_entries_apart, blocks);
    tcase_add_test(tests, says_why);
}
