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

void
subject_tests(TCase *tests)
{
    add_table(tests, reads_the_subject, subjects);
}
