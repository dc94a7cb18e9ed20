#include "text/line.h"
#include "support/support.h"

static const struct {
    const char *line, *quote, *text, *ending;
    size_t depth;
} lines[] = {
    { "plain\n", "", "plain", "\n", 0 },
    { "> >  two \r\n", "> >", "two", "\r\n", 2 },
    { ">>tight", ">>", "tight", "", 2 },
    { " JD> | mixed\n", " JD> |", "mixed", "\n", 2 },
    { ">\n", ">", "", "\n", 1 },
    { "sqlite> select\n", "", "sqlite> select", "\n", 0 },
    { "a| b\n", "", "a| b", "\n", 0 },
    { " \t\n", "", "", "\n", 0 },
    { "> \u00A0 in\u00A0\n", ">", "in\u00A0", "\n", 1 },
};

START_TEST(cuts_a_line)
{
    const MjLine line = mj_line_of(mj_span_of(lines[_i].line));

    assert_span(line.quote, lines[_i].quote);
    assert_span(line.text, lines[_i].text);
    assert_span(mj_line_ending(&line), lines[_i].ending);
    ck_assert_uint_eq(line.depth, lines[_i].depth);
}
END_TEST

START_TEST(quotes_match_however_spaced)
{
    ck_assert(mj_quotes_match(mj_span_of("> >"), mj_span_of(">>")));
    ck_assert(!mj_quotes_match(mj_span_of(">"), mj_span_of(">>")));
    ck_assert(!mj_quotes_match(mj_span_of("JD>"), mj_span_of("AB>")));
}
END_TEST

START_TEST(tabs_stop_every_eight_columns)
{
    ck_assert_uint_eq(mj_column_after(0, mj_span_of("> \t ")), 9);
    ck_assert_uint_eq(mj_column_after(8, mj_span_of("\t")), 16);
}
END_TEST

void
line_tests(TCase *tests)
{
    add_table(tests, cuts_a_line, lines);
    tcase_add_test(tests, quotes_match_however_spaced);
    tcase_add_test(tests, tabs_stop_every_eight_columns);
}
