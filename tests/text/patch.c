#include "text/read/patch.h"
#include "support/support.h"

typedef struct {
    const char *text;
    bool expected;
} Case;

static const Case bodies[] = {
    { "see\n@@ -1 +1 @@\n", true }, { "diff --git a/x b/x\r\n", true },
    { "--- a\n+++ b\n", true },     { "***************\n*** 1,3 ****\n", true },
    { "3c3\n< old\n", true },       { "The following changes since commit 0123abc:\n", true },
    { "> @@ -1 +1 @@\n", false },   { "@@ -- hello\n", false },
    { "--- a\nb\n", false },        { "12\n> a quote\n", false },
    { "different words\n", false },
};

START_TEST(finds_a_diff)
{
    ck_assert(mj_is_patch(mj_span_of(bodies[_i].text), false) == bodies[_i].expected);
}
END_TEST

static const Case drafts[] = {
    { "see\n@@ -1 +1 @@\n", false },
    { "why\n---\n@@ -1 +1 @@\n", true },
    { "Signed-off-by: The Office\n@@ -1 +1 @@\n", true },
    { "why\n---\nand no diff\n", false },
};

START_TEST(tells_a_patch_from_a_pasted_diff)
{
    ck_assert(mj_is_patch(mj_span_of(drafts[_i].text), true) == drafts[_i].expected);
}
END_TEST

static const Case subjects[] = {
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
patch_tests(TCase *tests)
{
    add_table(tests, finds_a_diff, bodies);
    add_table(tests, tells_a_patch_from_a_pasted_diff, drafts);
    add_table(tests, reads_the_subject, subjects);
}
