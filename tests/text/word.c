#include "support/support.h"

static const struct {
    const char *word;
    MjWordKind kind;
} kinds[] = {
    { "(isn't),", MJ_WORD_PLAIN },
    { "«déjà»", MJ_WORD_PLAIN },
    { "паром.", MJ_WORD_PLAIN },
    { "12.50", MJ_WORD_NEUTRAL },
    { "https://example.org/?a=b", MJ_WORD_NEUTRAL },
    { "/usr/lib/x.so", MJ_WORD_TECHNICAL },
    { "max_gap", MJ_WORD_TECHNICAL },
    { "a[i]=0;", MJ_WORD_CODE },
};

START_TEST(sorts_words)
{
    ck_assert_int_eq(mj_word_kind(mj_span_of(kinds[_i].word)), kinds[_i].kind);
}
END_TEST

START_TEST(finds_the_case_behind_a_quote)
{
    ck_assert(mj_word_case(mj_span_of("“Élan")) == MJ_CASE_UPPER);
    ck_assert(mj_word_case(mj_span_of("(élan")) == MJ_CASE_LOWER);
    ck_assert(mj_word_case(mj_span_of("東京")) == MJ_CASE_NONE);
}
END_TEST

START_TEST(finds_the_end_of_a_sentence)
{
    ck_assert(mj_word_ends_sentence(mj_span_of("six.\"")) &&
              mj_word_ends_sentence(mj_span_of("です。")));
    ck_assert(!mj_word_ends_sentence(mj_span_of("six,")));
}
END_TEST

void
word_tests(TCase *tests)
{
    add_table(tests, sorts_words, kinds);
    tcase_add_test(tests, finds_the_case_behind_a_quote);
    tcase_add_test(tests, finds_the_end_of_a_sentence);
}
