#include "text/lines.h"
#include "base/bounds.h"
#include "support/support.h"

static const char *const texts[] = { "", "\n", "one", "> one \r\n\n\ttwo\r" };

START_TEST(an_untouched_text_is_written_as_it_came)
{
    g_auto(MjLines) lines = read_lines(texts[_i]);
    g_autoptr(GString) out = mj_lines_write(&lines);

    ck_assert_str_eq(out->str, texts[_i]);
    ck_assert(mj_is_past_end(&lines.all[lines.count]));
}
END_TEST

START_TEST(an_edited_line_keeps_its_source)
{
    g_auto(MjLines) lines = read_lines("one\ntwo\n");

    mj_lines_edit(&lines, &lines.all[1], mj_span_of("> two\n"));

    g_autoptr(GString) out = mj_lines_write(&lines);

    ck_assert_str_eq(out->str, "one\n> two\n");
    ck_assert_uint_eq(lines.all[1].depth, 1);
    assert_span(lines.all[1].source, "two\n");
}
END_TEST

START_TEST(too_many_lines_are_refused)
{
    g_autofree char *text = g_strnfill(MJ_MAX_TEXT_LINES + 1, '\n');

    assert_passed_over("--text", text, "limit of 8000000 lines");
}
END_TEST

void
lines_tests(TCase *tests)
{
    add_table(tests, an_untouched_text_is_written_as_it_came, texts);
    tcase_add_test(tests, an_edited_line_keeps_its_source);
    tcase_add_test(tests, too_many_lines_are_refused);
}
