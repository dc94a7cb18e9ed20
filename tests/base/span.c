#include "support/support.h"

START_TEST(never_reads_past_its_end)
{
    const MjSpan span = { "abcdef", 3 };

    ck_assert(mj_span_at(span, 3) == '\0' && mj_span_last(mj_span_head(span, 0)) == '\0');
    ck_assert(!mj_span_starts(span, "abcd") && !mj_span_has(span, "cd"));
    ck_assert_uint_eq(mj_span_run(span, "abcdef"), 3);
    assert_span(mj_span_skip(span, 9), "");
    assert_span(mj_span_head(span, 9), "abc");
}
END_TEST

START_TEST(finds_after_a_false_start)
{
    assert_span(mj_span_find(mj_span_of("aab!"), "ab"), "ab!");
}
END_TEST

START_TEST(counts_past_what_a_byte_holds)
{
    g_autofree char *text = g_strnfill(1000, 'a');

    ck_assert_uint_eq(mj_span_count(mj_span_of(text), 'a'), 1000);
}
END_TEST

START_TEST(takes_lines_with_their_ends)
{
    MjSpan rest = mj_span_of("one\r\n\nlast\r");

    assert_span(mj_span_chomp(mj_span_take_line(&rest)), "one");
    assert_span(mj_span_take_line(&rest), "\n");
    assert_span(mj_span_chomp(mj_span_take_line(&rest)), "last\r");
    assert_span(rest, "");
}
END_TEST

START_TEST(appends_across_reallocations)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autofree char *expected = repeat("abc", 200);

    for (int i = 0; i < 200; i++)
        mj_span_append(out, (MjSpan){ "abcd", 3 });
    ck_assert_str_eq(out->str, expected);
}
END_TEST

void
span_tests(TCase *tests)
{
    tcase_add_test(tests, never_reads_past_its_end);
    tcase_add_test(tests, finds_after_a_false_start);
    tcase_add_test(tests, counts_past_what_a_byte_holds);
    tcase_add_test(tests, takes_lines_with_their_ends);
    tcase_add_test(tests, appends_across_reallocations);
}
