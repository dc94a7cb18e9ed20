#include "text/spaceless.h"
#include "support/support.h"

static const struct {
    const char *left, *right;
    bool tight;
} joins[] = {
    { "東", "京", true },    { "です。", "そして", true }, { "한", "국", false },
    { "one", "two", false }, { "เรือ\u200B", "ออก", true }, { "one\u200B", "two", false },
};

START_TEST(joins_ideographs_without_a_space)
{
    ck_assert(mj_joins_tightly(mj_span_of(joins[_i].left), mj_span_of(joins[_i].right)) ==
              joins[_i].tight);
}
END_TEST

START_TEST(keeps_punctuation_with_its_ideograph)
{
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(MjSpan));

    mj_split_spaceless(mj_span_of("船「港」。海"), pieces);
    ck_assert_uint_eq(pieces->len, 3);
    assert_span(g_array_index(pieces, MjSpan, 1), "「港」。");
}
END_TEST

START_TEST(does_not_guess_at_thai)
{
    ck_assert(mj_join_is_unknowable(mj_span_of("เรือ"), mj_span_of("ออก")));
    ck_assert(!mj_join_is_unknowable(mj_span_of("東"), mj_span_of("京")));
}
END_TEST

void
spaceless_tests(TCase *tests)
{
    add_table(tests, joins_ideographs_without_a_space, joins);
    tcase_add_test(tests, keeps_punctuation_with_its_ideograph);
    tcase_add_test(tests, does_not_guess_at_thai);
}
