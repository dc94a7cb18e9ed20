#include "base/field.h"
#include "support/support.h"

static const struct {
    const char *line, *name;
    bool is_mail;
} fields[] = {
    { "Subject: hello", "Subject", true },
    { "CONTENT-TYPE:text/plain", "CONTENT-TYPE", true },
    { "Warning: wet paint", "Warning", false },
    { "Dear all: hello", "", false },
    { ": no name", "", false },
    { " To: indented", "", false },
};

START_TEST(reads_the_name)
{
    const MjSpan name = mj_field_name(mj_span_of(fields[_i].line));

    assert_span(name, fields[_i].name);
    ck_assert(mj_is_mail_field(name) == fields[_i].is_mail);
}
END_TEST

START_TEST(finds_a_time_of_day)
{
    ck_assert(mj_has_clock_time(mj_span_of("at 9:14 today")));
    ck_assert(!mj_has_clock_time(mj_span_of("odds of 3:1")));
    ck_assert(!mj_has_clock_time(mj_span_of("total: 14")));
}
END_TEST

void
field_tests(TCase *tests)
{
    add_table(tests, reads_the_name, fields);
    tcase_add_test(tests, finds_a_time_of_day);
}
