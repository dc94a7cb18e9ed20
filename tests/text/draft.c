#include "support/support.h"

#define FULL "We walked the length of the harbour wall on Sunday, and there we found\n"
#define REST "that the lamp at the far end has not been lit since the last storm.\n"

/* Each is a draft in which BELOW must start a line, or must not. */
static const struct {
    const char *why, *above, *below, *arguments;
    bool stays;
} breaks[] = {
    { "wrapping", FULL, "that the lamp is out.\n", "-w 40", false },
    { "an edit", FULL "that the lamp at the\n", "far end has not been lit since the storm.\n", "",
      false },
    { "a short line", FULL "that the lamp at the far end is out.\n",
      "Nobody has lit it since the last storm, which was a long time ago now.\n", "", true },
    { "a full line that ends a sentence", FULL REST,
      "Nobody seems to know who has the key to it, or who ought to have it.\n", "", true },
    { "short lines in a row", "Things to bring when you come over on Monday\nwarm coat\n",
      "good shoes\n", "", true },
    { "two spaces", "We walked the length of the harbour wall on Sunday, and there we found  \n",
      REST, "-w 40", true },
    { "two spaces, forced", "One  \n", "two\n", "--force", true },
    { "one space, forced", "One \n", "two\n", "--force", false },
    { "two spaces in flowed text", "One  \n", "two\n", "--force --soft-breaks", false },
    { "two spaces in a quote", "> One  \n", "> two\n", "--force", false },
};

START_TEST(keeps_the_breaks_that_were_meant)
{
    g_autofree char *arguments = g_strconcat("--draft --ragged ", breaks[_i].arguments, NULL);
    g_autofree char *draft = g_strconcat(breaks[_i].above, breaks[_i].below, NULL);
    g_autofree char *start = g_strdup_printf("\n%.6s", breaks[_i].below);
    g_autofree char *once = run(arguments, draft);

    ck_assert_msg((strstr(once, start) != NULL) == breaks[_i].stays, "%s:\n%s", breaks[_i].why,
                  once);
    assert_output(arguments, once, once);
}
END_TEST

START_TEST(two_spaces_outlast_the_setting)
{
    assert_output("--draft --ragged -w 20",
                  "The ferry leaves at noon and the  \nlast bus is late.\n",
                  "The ferry leaves at\nnoon and the  \nlast bus is late.\n");
}
END_TEST

#define LONG "and there are a good many more words in this line than will fit"

static const char *const kept[] = {
    "<#part type=\"text/plain\" description=\"a note, " LONG "\">\n",
    "GIT: Lines like this are dropped, " LONG ".\n",
    "The Harbour Office (2):\n  Light the lamp, " LONG "\n  and mend the wall\n",
    " the lamp at the end of the wall, " LONG " | 12 ++--\n",
};

START_TEST(keeps_what_programs_wrote)
{
    g_autofree char *draft = g_strconcat(PROSE, kept[_i], NULL);
    g_autofree char *expected = g_strconcat(PROSE_AT_20, kept[_i], NULL);

    assert_output("--draft --force -w 20", draft, expected);
}
END_TEST

void
draft_tests(TCase *tests)
{
    add_table(tests, keeps_the_breaks_that_were_meant, breaks);
    tcase_add_test(tests, two_spaces_outlast_the_setting);
    add_table(tests, keeps_what_programs_wrote, kept);
}
