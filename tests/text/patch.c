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
    g_auto(MjLines) lines = read_lines(bodies[_i].text);

    ck_assert(mj_is_patch(&lines, false) == bodies[_i].expected);
}
END_TEST

static const Case drafts[] = {
    { "see\n@@ -1 +1 @@\n", false },
    { "why\n---\n@@ -1 +1 @@\n", true },
    { "Signed-off-by: The Office\n@@ -1 +1 @@\n", true },
    { "why\n---\nand no diff\n", false },
    { "Signed-off-By: The Office\n@@ -1 +1 @@\n", true },
    { "Cc: The Office\n@@ -1 +1 @@\n", false },
};

START_TEST(tells_a_patch_from_a_pasted_diff)
{
    g_auto(MjLines) lines = read_lines(drafts[_i].text);

    ck_assert(mj_is_patch(&lines, true) == drafts[_i].expected);
}
END_TEST

void
patch_tests(TCase *tests)
{
    add_table(tests, finds_a_diff, bodies);
    add_table(tests, tells_a_patch_from_a_pasted_diff, drafts);
}
