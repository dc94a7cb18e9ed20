#include "text/unicode.h"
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
    add_table(tests, hides_colours_and_overstrike, coloured);
}
