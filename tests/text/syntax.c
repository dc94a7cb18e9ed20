#include "text/read/syntax.h"
#include "support/support.h"

static const struct {
    const char *word, *next;
    bool expected;
} starts[] = {
    { "From", "us", true },    { "from", "us", false },
    { "Fromage", "", false },  { ">30", "", true },
    { "JD>", "", true },       { "|", "", true },
    { "a|b", "", false },      { "--", "", true },
    { "--all", "", true },     { "-", "", true },
    { "-5", "", false },       { "2.", "", true },
    { "(iv)", "", true },      { "•", "", true },
    { "2026.", "", false },    { "[1]", "", true },
    { "[sic]", "", false },    { "$", "", true },
    { "$5", "", false },       { "#", "", true },
    { "#5", "", false },       { "Subject:", "", true },
    { "thus:", "", false },    { "diff", "--git", true },
    { "diff", "is", false },   { "```", "", true },
    { "@@", "", true },        { "begin", "644", true },
    { "begin", "now", false }, { "\u00A0", "", true },
    { "\u200F>", "", true },   { "Hafen:", "Kiel", true },
    { "Hafen:", "", false },   { "Club<https://a.example/>", "page", false },
};

START_TEST(knows_what_may_not_start_a_line)
{
    MjWord word;

    mj_words_read(&word, mj_span_of(starts[_i].word), 0, false);
    ck_assert_msg(mj_makes_syntax(&word, mj_span_of(starts[_i].next)) == starts[_i].expected, "%s",
                  starts[_i].word);
}
END_TEST

START_TEST(only_colour_codes_hide_a_quote_mark)
{
    ck_assert(mj_shows_as_quote(mj_span_of("\x1B[1;31m> late")));
    ck_assert(!mj_shows_as_quote(mj_span_of("\x1B[K at 5 pm > late")));
}
END_TEST

void
syntax_tests(TCase *tests)
{
    add_table(tests, knows_what_may_not_start_a_line, starts);
    tcase_add_test(tests, only_colour_codes_hide_a_quote_mark);
}
