#include "text/syntax.h"
#include "base/ascii.h"
#include "support/support.h"

static const struct {
    const char *word, *next;
    bool expected;
} starts[] = {
    { "From", "us", true },   { "from", "us", false },   { "Fromage", "", false },
    { ">30", "", true },      { "JD>", "", true },       { "|", "", true },
    { "a|b", "", false },     { "--", "", true },        { "--all", "", true },
    { "-", "", true },        { "-5", "", false },       { "2.", "", true },
    { "(iv)", "", true },     { "•", "", true },         { "2026.", "", false },
    { "[1]", "", true },      { "[sic]", "", false },    { "$", "", true },
    { "$5", "", false },      { "#", "", true },         { "#5", "", false },
    { "Subject:", "", true }, { "thus:", "", false },    { "diff", "--git", true },
    { "diff", "is", false },  { "```", "", true },       { "@@", "", true },
    { "begin", "644", true }, { "begin", "now", false }, { "\u00A0", "", true },
};

START_TEST(knows_what_may_not_start_a_line)
{
    const MjSpan word = mj_span_of(starts[_i].word);

    ck_assert_msg(mj_makes_syntax(word, mj_span_of(starts[_i].next)) == starts[_i].expected, "%s",
                  word.data);
    /* The shortcut for words of letters must let none of them slip. */
    if (starts[_i].expected && mj_ascii_letters(word) == word.len)
        ck_assert(mj_may_be_keyword(word));
}
END_TEST

void
syntax_tests(TCase *tests)
{
    add_table(tests, knows_what_may_not_start_a_line, starts);
}
