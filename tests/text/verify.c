#include "text/verify/verify.h"
#include "support/support.h"

static const struct {
    const char *why, *before, *after;
    bool same;
} pairs[] = {
    { "new gaps and breaks", "one two\nthree\n", "one\ntwo   three\n", true },
    { "a tab", "one\ttwo \tthree\n", "one two three\n", true },
    { "a moved gap", "one  two\n", "one t wo\n", false },
    { "a change below kept lines", "a\nb\n> c\nd e\n", "a\nb\n> c\nde\n", false },
    { "a lost line among kept ones", "a\nb\nb\n", "a\nb\n", false },
    { "a respelt quote", "> > one\n>> two\n", "> > one two\n", true },
    { "joined ideographs", "東\n京\n", "東京\n", true },
    { "a Latin word joined to ideographs", "的PPT\n发\n28\n", "的PPT发28\n", true },
    { "a space lost beside ideographs", "的 PPT\n", "的PPT\n", false },
    { "a Latin word joined to Hangul", "PPT\n한글\n", "PPT한글\n", false },
    { "a word joined to an emoji", "yes\n😀\n", "yes😀\n", false },
    { "a word joined to a curly quote", "“yes”\nor\n", "“yes”or\n", false },
    { "a lost word", "one two three\n", "one three\n", false },
    { "a lost end", "one two\n", "one\n", false },
    { "an added end", "one\n", "one\ntwo\n", false },
    { "a changed byte", "a rather long first word\n", "a rather long first ward\n", false },
    { "merged words", "one\ntwo\n", "onetwo\n", false },
    { "merged Cyrillic words", "паром\nуходит\n", "паромуходит\n", false },
    { "a split word", "onetwo\n", "one two\n", false },
    { "a lost quote", "> one two\n", "> one\ntwo\n", false },
    { "a word that became a quote", "one > two\n", "one\n> two\n", false },
    { "a word taken for a quote", "File>Open does not\n", "File>Open does\nFile>not\n", false },
    { "a word that is not", "File>Open does not\n", "File>Open does\nnot\n", true },
    { "a bar taken for a quote", "|x| is it\n", "|x| is\n|it\n", false },
    { "a name", "Robin> one two\n", "Robin> one\nRobin> two\n", true },
    { "a prompt taken for a name", "mysql> one two\n", "mysql> one\nmysql> two\n", false },
    { "a colon", ": one\n: two\n", ": one two\n", true },
    { "a colon that became a word", ": one\n: two\n", ": one : two\n", false },
    { "initials", "JD> one two\n", "JD> one\nJD> two\n", true },
    { "a space for a break between ideographs", "東\n京\n", "東 京\n", false },
    { "a space between ideographs", "東京\n", "東 京\n", false },
};

static MjCheckedText
fixed(const char *text)
{
    return (MjCheckedText){ mj_span_of(text), .format = MJ_FORMAT_FIXED };
}

START_TEST(catches_harm)
{
    g_autoptr(GError) error = NULL;
    const bool same = mj_verify(fixed(pairs[_i].before), fixed(pairs[_i].after), &error);

    ck_assert_msg(same == pairs[_i].same, "%s", pairs[_i].why);
    if (!same)
        assert_error(error, MJ_ERROR_HARM, "a bug in mailjust");
}
END_TEST

static const struct {
    const char *why, *flowed, *fixed;
    MjTextFormat format;
    bool same;
} unflowings[] = {
    { "a soft break", "one \ntwo\n", "one two\n", MJ_FORMAT_FLOWED, true },
    { "a lost space", "паром \nуходит\n", "паромуходит\n", MJ_FORMAT_FLOWED, false },
    { "a deleted space", "green \nhouse  \ngas\n", "greenhouse gas\n", MJ_FORMAT_FLOWED_DELSP,
      true },
    { "a space not deleted", "green \nhouse\n", "green house\n", MJ_FORMAT_FLOWED_DELSP, false },
    { "a flow out of a quote", "> one \ntwo\n", "> one two\n", MJ_FORMAT_FLOWED, false },
    { "halves of a mark", "J \nD> one\n", "JD> one\n", MJ_FORMAT_FLOWED_DELSP, true },
    { "a stuffed sign", "one \n > two\n", "one > two\n", MJ_FORMAT_FLOWED, true },
};

START_TEST(catches_harm_in_unflowing)
{
    const MjCheckedText flowed = { mj_span_of(unflowings[_i].flowed),
                                   .format = unflowings[_i].format };
    const bool same = mj_verify(flowed, fixed(unflowings[_i].fixed), NULL);

    ck_assert_msg(same == unflowings[_i].same, "%s", unflowings[_i].why);
}
END_TEST

/* In each, the second line is said to be mended. */
static const struct {
    const char *why, *before, *after;
    bool same;
} mendings[] = {
    { "as reported", "> one\ntwo\nthree\n", "> one two\nthree\n", true },
    { "not done", "> one\ntwo\n", "> one\ntwo\n", false },
    { "one line more", "> one\ntwo\nthree\n", "> one two three\n", false },
    { "too far", "> one\ntwo\n", "> one\n>> two\n", false },
    { "downwards", "> one\n>> two\n", "> one two\n", false },
};

START_TEST(allows_just_the_mending_that_is_reported)
{
    const char *const mended[] = { strchr(mendings[_i].before, '\n') + 1, NULL };
    const MjCheckedText before = { mj_span_of(mendings[_i].before), MJ_FORMAT_FIXED, mended };

    ck_assert_msg(mj_verify(before, fixed(mendings[_i].after), NULL) == mendings[_i].same, "%s",
                  mendings[_i].why);
}
END_TEST

void
verify_tests(TCase *tests)
{
    add_table(tests, allows_just_the_mending_that_is_reported, mendings);
    add_table(tests, catches_harm, pairs);
    add_table(tests, catches_harm_in_unflowing, unflowings);
}
