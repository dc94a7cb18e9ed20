#include "mail/subject.h"
#include "support/support.h"

static const struct {
    const char *text;
    bool expected;
} subjects[] = {
    { "[PATCH] pump: stop", true }, { "[list] [RFC PATCH v2 1/3] x", true },
    { "Fwd: [PATCH] x", true },     { "[PATCH] Re: x", true },
    { "Re: [PATCH] x", false },     { "[list] AW: [PATCH] x", false },
    { "[dispatch] x", false },      { "a patch of grass", false },
};

START_TEST(reads_the_subject)
{
    ck_assert(mj_subject_announces_patch(mj_span_of(subjects[_i].text)) == subjects[_i].expected);
}
END_TEST

static const struct {
    const char *text;
    bool expected;
} numbers[] = {
    { "[PATCH 0/3] pump", true },   { "[list] [RFC PATCH v2 net 00/12] x", true },
    { "[PATCH 10/12] x", false },   { "[PATCH 01/12] x", false },
    { "[PATCH] allow 0/3", false }, { "[PATCH 5.0/6.1] x", false },
    { "[PATCH 0/] x", false },      { "[0/3] x", false },
};

START_TEST(knows_a_cover_letter)
{
    ck_assert(mj_subject_announces_cover_letter(mj_span_of(numbers[_i].text)) ==
              numbers[_i].expected);
}
END_TEST

void
subject_tests(TCase *tests)
{
    add_table(tests, reads_the_subject, subjects);
    add_table(tests, knows_a_cover_letter, numbers);
}
