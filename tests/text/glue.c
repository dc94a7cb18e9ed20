#include "support/support.h"

/* Each is put into a sentence, which is set at every width. */
static const struct {
    const char *words;
    bool stay_whole;
} phrases[] = {
    { "`make -j 4 all`", true },
    { "(`a  = b`),", true },
    { "`a GNU quote' and `more'", false },
    { "<file://a b c.txt>", true },
    { "<office at example.org>", true },
    { "<no link at all>", false },
    { "( https://a.example )", true },
    { "( https://example.org/bookings/7731 ),", true },
    { "< office@example.org >", true },
    { "( no link at all )", false },
    { "C:\\Program Files\\Ferry", true },
    { "12 500 €", true },
    { "+44 20 7946 0000", true },
    { "25 km", true },
    { "25 boats", false },
    { "« là » ?", true },
};

START_TEST(keeps_a_phrase_whole)
{
    g_autofree char *text = g_strconcat("We walked on until we came to ", phrases[_i].words,
                                        " and then we went home to our tea.\n", NULL);
    bool stayed_whole = true;

    for (int width = 26; width < 60; width++) {
        g_autofree char *arguments = g_strdup_printf("--text --force -w %d", width);
        g_autofree char *output = run(arguments, text);

        stayed_whole &= strstr(output, phrases[_i].words) != NULL;
    }
    ck_assert_msg(stayed_whole == phrases[_i].stay_whole, "%s", phrases[_i].words);
}
END_TEST

START_TEST(breaks_a_span_that_cannot_fit)
{
    assert_output("--text --force --ragged -w 12", "Run `make all install` now\n",
                  "Run `make\nall install`\nnow\n");
}
END_TEST

START_TEST(the_strict_rule_glues_nothing)
{
    assert_output("--text --force --strict -w 7", "`a b` cccccc\n", "`a   b`\ncccccc\n");
}
END_TEST

static const struct {
    const char *arguments, *input, *expected;
} sentences[] = {
    { "--ragged --sentence-gap 2", "It left. Dr. Ash, e.g. Ivy,\nsaid \"no.\" Why? no idea.\n",
      "It left.  Dr. Ash, e.g. Ivy, said \"no.\"  Why? no idea.\n" },
    { "--ragged", "It left.  We\nstayed.\n", "It left. We stayed.\n" },
    { "-w 22 --sentence-gap 2", "Dr. Ash left. We did nothing.\n",
      "Dr. Ash left.  We  did\nnothing.\n" },
};

START_TEST(spaces_sentences)
{
    g_autofree char *arguments = g_strconcat("--text --force ", sentences[_i].arguments, NULL);

    assert_output(arguments, sentences[_i].input, sentences[_i].expected);
}
END_TEST

void
glue_tests(TCase *tests)
{
    add_table(tests, keeps_a_phrase_whole, phrases);
    tcase_add_test(tests, breaks_a_span_that_cannot_fit);
    tcase_add_test(tests, the_strict_rule_glues_nothing);
    add_table(tests, spaces_sentences, sentences);
}
