#include "support/support.h"

static const struct {
    const char *line, *marker;
    bool is_sure;
} lines[] = {
    { "- rope", "-", true },
    { "-rope", "-", false },
    { "-5 degrees", "", false },
    { "* rope", "*", true },
    { "*rope*", "", false },
    { "•rope", "•", true },
    { "·\u00A0\u00A0 rope", "·", true },
    { "\uF0B7 rope", "\uF0B7", true },
    { "o rope", "o", false },
    { "o   rope", "o", true },
    { "on time", "", false },
    { "1. rope", "1.", true },
    { "1)rope", "1)", false },
    { "2026. A year", "", false },
    { "2.1 rope", "2.1", false },
    { "2.5x faster", "", false },
    { "3.- cuerda", "3.-", true },
    { "(a) rope", "(a)", true },
    { "e.g. rope", "", false },
    { "viii. rope", "viii.", true },
    { "б) канат", "б)", true },
    { "٢. حبل", "٢.", true },
    { "二、绳子", "二、", true },
    { "①ロープ", "①", true },
    { "✅ rope", "✅", true },
    { "⚠️ rope", "⚠️", true },
    { "👩🏽‍🔧 rope", "👩🏽‍🔧", true },
    { "🇳🇴 rope", "🇳🇴", true },
    { "★★★ rope", "", false },
    { "│ rope", "", false },
    { "=> rope", "=>", true },
    { ".\trope", ".", true },
    { ". rope", ".", false },
    { "*rope and tar", "*", false },
    { "b.. rope", "b..", true },
    { "\u3000・ロープ", "\u3000・", true },
    { "1.\u3000ロープ", "1.\u3000", true },
    { "\u3000ロープ", "", false },
    { "-", "", false },
};

START_TEST(reads_a_marker)
{
    const MjMarker marker = mj_marker_read(mj_span_of(lines[_i].line));

    assert_span(marker.text, lines[_i].marker);
    ck_assert_msg(marker.is_sure == lines[_i].is_sure, "%s", lines[_i].line);
}
END_TEST

static gunichar
family_of(const char *line)
{
    return mj_marker_read(mj_span_of(line)).family;
}

START_TEST(the_markers_of_a_list_are_one_family)
{
    ck_assert(family_of("9. a") == family_of("10. b") && family_of("i) a") == family_of("iv) b"));
    ck_assert(family_of("✅ a") == family_of("❌ b"));
    ck_assert(family_of("1. a") != family_of("a. b") && family_of("- a") != family_of("* b"));
}
END_TEST

void
marker_tests(TCase *tests)
{
    add_table(tests, reads_a_marker, lines);
    tcase_add_test(tests, the_markers_of_a_list_are_one_family);
}
