#include "support/support.h"

#define FIRST "The ferry leaves at noon and"
#define SECOND "the last bus is at six."

static const struct {
    const char *why, *input, *expected; /* NULL if it is kept */
} quotes[] = {
    { "a name", "Robin> " FIRST "\nRobin> " SECOND "\n",
      "Robin> The ferry leaves at noon\nRobin> and the last bus is at six.\n" },
    { "a colon", ": The ferry leaves at noon and the last\n: bus is at six.\n",
      ": The ferry leaves at noon and the\n: last bus is at six.\n" },
    { "a bar and a space on one line", "| " FIRST " " SECOND "\n",
      "| The ferry leaves at noon and the\n| last bus is at six.\n" },
    { "a name on one line", "Tools> " FIRST " " SECOND "\n", NULL },
    { "a colon on one line", ": " FIRST " " SECOND "\n", NULL },
    { "a colon on one line of a longer quote", ": Hello.\n:\n: " FIRST " " SECOND "\n",
      ": Hello.\n:\n: The ferry leaves at noon and the\n: last bus is at six.\n" },
    { "a bar on one line", "|" FIRST " " SECOND "|\n", NULL },
    { "a name in another script", "Анна> " FIRST " " SECOND "\n", NULL },
    { "two colons", ":: " FIRST "\n:: " SECOND "\n", NULL },
    { "a colon without a space", ":" FIRST "\n:" SECOND "\n", NULL },
    { "a name in capitals", "ROBIN> " FIRST " " SECOND "\n", NULL },
    { "a name without a space", "Robin>" FIRST " then\nRobin>" SECOND " Do come.\n", NULL },
    { "a word", "Tools>Options says that the last bus is at six.\n",
      "Tools>Options says that the last\nbus is at six.\n" },
};

START_TEST(words_stay_under_their_mark)
{
    g_autofree char *output = run("--text --force --ragged -w 34", quotes[_i].input);

    ck_assert_msg(g_str_equal(output, quotes[_i].expected ? quotes[_i].expected : quotes[_i].input),
                  "%s:\n%s", quotes[_i].why, output);
}
END_TEST

static const struct {
    const char *text, *mark;
} sentences[] = {
    { "We walked on until we came to Robin> and then we went home.\n", "\nRobin>" },
    { "We walked on until we came to Jürgen> and then we went home.\n", "\nJürgen>" },
    { "We walked on until we came to this : and then we went home.\n", "\n:" },
    { "We walked on until we came to this :: and then we went home.\n", "\n:" },
    { "我们一直走到了港口的尽头，在那里，张三> 然后我们就回家了。\n", "\n张三>" },
};

START_TEST(no_line_gains_a_mark)
{
    for (int width = 20; width < 50; width++) {
        g_autofree char *arguments = g_strdup_printf("--text --force --ragged -w %d", width);
        g_autofree char *output = run(arguments, sentences[_i].text);

        ck_assert_str_ne(output, sentences[_i].text);
        ck_assert_ptr_null(strstr(output, sentences[_i].mark));
    }
}
END_TEST

static const char *const bodies[] = {
    "Robin> " FIRST "\nRobin> " SECOND "\n",
    ": " FIRST "\n: " SECOND "\n",
    "File>Open says that the last bus is at six.\n",
    "|x| is the time at which the last bus leaves.\n",
    "请大家提前把自己的PPT\n发给行政部，已经报名的有\n28人。\n",
};

START_TEST(can_be_restored)
{
    g_autofree char *message =
        g_strconcat("Content-Type: text/plain; charset=utf-8\n\n", bodies[_i], NULL);
    g_autofree char *set = run("--reversible --force -w 20", message);

    ck_assert_str_ne(set, message);
    assert_output("--restore", set, message);
}
END_TEST

void
marks_tests(TCase *tests)
{
    add_table(tests, words_stay_under_their_mark, quotes);
    add_table(tests, no_line_gains_a_mark, sentences);
    add_table(tests, can_be_restored, bodies);
}
