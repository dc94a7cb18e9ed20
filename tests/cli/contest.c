#include "cli/contest.h"
#include "support/support.h"

typedef struct {
    GString *(*solve)(MjSpan input, GError **error);
    const char *input, *expected;
} Case;

static const Case answers[] = {
    { mj_contest_justify, "4\na b cc d e\n\n0\n", "a\nb cc\nd  e\n\n" },
    { mj_contest_justify, "\r\n 4 \r\n a b\tcc \r\nd e\r\n \r\n\r\n0", "a\nb cc\nd  e\n\n" },
    { mj_contest_justify, "4\nab c From\n\n0\n", "ab c\nFrom\n\n" },
    { mj_contest_box, "2\n1\n3\nab\n\n1\n3\nabcd\n", "1\n-1\n" },
    { mj_contest_box, "1\r\n100 \r\n1000\r\na\r\n\r\n", "99997002999\n" },
};

START_TEST(answers_the_problem)
{
    g_autoptr(GString) answer = answers[_i].solve(mj_span_of(answers[_i].input), NULL);

    ck_assert_str_eq(answer->str, answers[_i].expected);
}
END_TEST

static const Case mistakes[] = {
    { mj_contest_justify, "wide\n", "line 1: expected a width" },
    { mj_contest_justify, "4\na\n\n81\n", "line 4: expected a width" },
    { mj_contest_justify, "4\na\nabcde\n\n0\n", "line 3: a word is wider" },
    { mj_contest_justify, "4\na\n\n", "line 3: the input ends" },
    { mj_contest_box, "1\n0\n5\na\n", "line 2: expected the number of lines" },
    { mj_contest_box, "2\n1\n5\na\n", "line 4: the input ends" },
    { mj_contest_box, "1\n1\n5\na\n\nmore\n", "line 6: expected the end" },
};

START_TEST(names_the_line)
{
    g_autoptr(GError) error = NULL;

    ck_assert_ptr_null(mistakes[_i].solve(mj_span_of(mistakes[_i].input), &error));
    assert_error(error, MJ_ERROR_CONTEST, mistakes[_i].expected);
}
END_TEST

void
contest_tests(TCase *tests)
{
    add_table(tests, answers_the_problem, answers);
    add_table(tests, names_the_line, mistakes);
}
