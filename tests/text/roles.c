#include "support/support.h"
#include "text/text.h"

static const struct {
    const char *pattern, *text, *expected;
} patterns[] = {
    { "^The ferry", PROSE, NULL },
    { "^The ferry", "> " PROSE, NULL },
    { "^> The", "> " PROSE, NULL },
    { "^ferry", PROSE, PROSE_AT_20 },
    { "^and so", PROSE "and so are we\n" PROSE, PROSE_AT_20 "and so are we\n" PROSE_AT_20 },
};

START_TEST(a_pattern_makes_a_line_layout)
{
    g_autoptr(GPtrArray) keep = g_ptr_array_new_with_free_func((GDestroyNotify)g_regex_unref);
    const MjStyle style = { .width = 20, .shape = MJ_SHAPE_STRICT, .keep = keep, .force = true };
    g_auto(MjSetText) set = { 0 };

    g_ptr_array_add(keep, g_regex_new(patterns[_i].pattern, 0, 0, NULL));
    ck_assert(mj_set_text(&set, mj_span_of(patterns[_i].text), MJ_FORMAT_BARE, &style, NULL));
    ck_assert_pstr_eq(set.result != NULL ? set.result->str : NULL, patterns[_i].expected);
}
END_TEST

void
roles_tests(TCase *tests)
{
    add_table(tests, a_pattern_makes_a_line_layout, patterns);
}
