#include "mail/head.h"
#include "support/support.h"

START_TEST(splits_at_the_blank_line)
{
    const MjHead head =
        mj_head_read(mj_span_of("To: x\r\nContent-Type: a;\r\n b\r\n\r\nTo: body\r\n"));

    ck_assert(head.is_sound && g_str_has_prefix(head.first_content, "Content-Type"));
    assert_span(head.body, "To: body\r\n");
    assert_span(mj_head_find(head.fields, "content-type"), " a;\r\n b");
    ck_assert(mj_head_has(head.fields, "TO") && !mj_head_has(head.fields, "Content"));
}
END_TEST

START_TEST(looks_for_no_field_in_the_body)
{
    ck_assert(mj_head_has(mj_span_of("To: x\nLines: 1\n\nbody\n"), "Lines"));
    ck_assert(!mj_head_has(mj_span_of("To: x\n\nLines: 1\n"), "Lines"));
    ck_assert(!mj_head_has(mj_span_of("To: x\r\n\r\nLines: 1\r\n"), "Lines"));
}
END_TEST

START_TEST(notices_a_line_that_is_no_field)
{
    ck_assert(!mj_head_read(mj_span_of("To: x\nno field\n\n")).is_sound);
    ck_assert(!mj_head_read((MjSpan)BYTES("To: x\0y\n\n")).is_sound);
}
END_TEST

START_TEST(picks_out_the_content_fields)
{
    g_autoptr(GString) head = mj_head_of_content(
        mj_span_of("content-type: a;\r\n b\r\nTo: x\r\n Content-ID: no\r\nContent-ID: c\r\n\r\n"));

    ck_assert_str_eq(head->str, "content-type: a;\r\n b\r\nContent-ID: c\r\n\n");
}
END_TEST

START_TEST(reads_only_whole_numbers)
{
    size_t number = 0;

    ck_assert(mj_field_number(mj_span_of(" 42 "), &number) && number == 42);
    ck_assert(!mj_field_number(mj_span_of("42x"), &number));
    ck_assert(!mj_field_number(mj_span_of("-1"), &number));
    ck_assert(!mj_field_number(mj_span_of("99999999999999999999999"), &number));
}
END_TEST

void
head_tests(TCase *tests)
{
    tcase_add_test(tests, splits_at_the_blank_line);
    tcase_add_test(tests, looks_for_no_field_in_the_body);
    tcase_add_test(tests, notices_a_line_that_is_no_field);
    tcase_add_test(tests, picks_out_the_content_fields);
    tcase_add_test(tests, reads_only_whole_numbers);
}
