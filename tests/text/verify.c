#include "text/verify.h"
#include "support/support.h"

static const struct {
    const char *why, *before, *after;
    bool same;
} pairs[] = {
    { "new gaps and breaks", "one two\nthree\n", "one\ntwo   three\n", true },
    { "a respelt quote", "> > one\n>> two\n", "> > one two\n", true },
    { "joined ideographs", "東\n京\n", "東京\n", true },
    { "a lost word", "one two three\n", "one three\n", false },
    { "a lost end", "one two\n", "one\n", false },
    { "an added end", "one\n", "one\ntwo\n", false },
    { "a changed byte", "a rather long first word\n", "a rather long first ward\n", false },
    { "merged words", "one\ntwo\n", "onetwo\n", false },
    { "a split word", "onetwo\n", "one two\n", false },
    { "a lost quote", "> one two\n", "> one\ntwo\n", false },
    { "a word that became a quote", "one > two\n", "one\n> two\n", false },
    { "a space between ideographs", "東京\n", "東 京\n", false },
};

START_TEST(catches_harm)
{
    g_autoptr(GError) error = NULL;
    const bool same = mj_verify(mj_span_of(pairs[_i].before), mj_span_of(pairs[_i].after), &error);

    ck_assert_msg(same == pairs[_i].same, "%s", pairs[_i].why);
    if (!same)
        assert_error(error, MJ_ERROR_HARM, "a bug in mailjust");
}
END_TEST

void
verify_tests(TCase *tests)
{
    add_table(tests, catches_harm, pairs);
}
