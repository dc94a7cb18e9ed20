#include "base/unicode.h"
#include "support/support.h"

static const struct {
    const char *text;
    size_t width;
} widths[] = {
    { "plain", 5 }, { "cafe\u0301", 4 }, { "привет", 6 },   { "東京", 4 },     { "한국", 4 },
    { "ｶﾅ", 2 },    { "🍅", 2 },          { "👩\u200D🌾", 2 }, { "👍🏽", 2 }, { "❤\uFE0F", 2 },
    { "🇳🇴", 2 },    { "a\u00A0b", 3 },   { "a\u200Bb", 2 },
};

START_TEST(measures_by_cluster)
{
    ck_assert_uint_eq(mj_text_width(mj_span_of(widths[_i].text)), widths[_i].width);
}
END_TEST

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

static const struct {
    const char *text, *shown;
} coloured[] = {
    { "\x1B[1;31mred\x1B[m,", "red," },
    { "b\bb_\bé", "bé" },
    { "\x1B[2Jclear", "\x1B[2Jclear" },
};

START_TEST(hides_colours_and_overstrike)
{
    g_autoptr(GString) shown = mj_as_shown(mj_span_of(coloured[_i].text));

    ck_assert_str_eq(shown->str, coloured[_i].shown);
}
END_TEST

void
unicode_tests(TCase *tests)
{
    add_table(tests, measures_by_cluster, widths);
    add_table(tests, joins_ideographs_without_a_space, joins);
    tcase_add_test(tests, keeps_punctuation_with_its_ideograph);
    add_table(tests, hides_colours_and_overstrike, coloured);
    tcase_add_test(tests, does_not_guess_at_thai);
}
