#include "mail/encoding/quoted_printable.h"
#include "support/support.h"

#define TEN "0123456789"
#define SEVENTY TEN TEN TEN TEN TEN TEN TEN

static const struct {
    const char *wire, *bytes;
} decodings[] = {
    { "caf=E9 caf=e9=20\n", "caf\xE9 caf\xE9 \n" },
    { "jo=\r\nined\r\n", "joined\r\n" },
    { "no end=", "no end" },
    { "a = b\n", "a = b\n" },
};

START_TEST(decodes)
{
    g_autoptr(GString) bytes = mj_quoted_printable_decode(mj_span_of(decodings[_i].wire));

    ck_assert_str_eq(bytes->str, decodings[_i].bytes);
}
END_TEST

static const struct {
    const char *old_wire, *bytes, *wire;
} encodings[] = {
    { "x\n", "a=\xE9 \n", "a=3D=E9=20\n" },
    { "x\n", SEVENTY "abcd\xE9\n", SEVENTY "abcd=\n=E9\n" },
    { "x\n", SEVENTY "abcdeFrom us\n", SEVENTY "abcde=\n=46rom us\n" },
    { "x\n", SEVENTY "abcde--b\n", SEVENTY "abcde=\n=2D-b\n" },
    { "one two\n=6Bept\n", "one\ntwo\nkept\n", "one\ntwo\n=6Bept\n" },
    /* New lines end as the old ones did. */
    { "a b=0D=0Ac=0D=0A\n", "a\r\nb\r\nc\r\n\n", "a=0D=0A=\nb=0D=0A=\nc=0D=0A=\n\n" },
    { "a b=0D=0A=\r\n", "a\r\nb\r\n", "a=0D=0A=\r\nb=0D=0A=\r\n" },
    { "a b=0Ac=0A=\n", "a\nb\nc\n", "a=0A=\nb=0A=\nc=0A=\n" },
    { "a b=0D\n", "a\r\nb\r\n", "a=0D\nb=0D\n" },
    { "a b\r\n", "a\r\nb\r\n", "a\r\nb\r\n" },
    { "a=0D=0Ab c\nd\ne\n", "a\r\nb\nc\nd\ne\n", "a=0D=0A=\nb\nc\nd\ne\n" },
};

START_TEST(encodes)
{
    g_autoptr(GString) wire = mj_quoted_printable_encode(
        mj_span_of(encodings[_i].bytes), mj_span_of(encodings[_i].old_wire), "\n", NULL);

    ck_assert_str_eq(wire->str, encodings[_i].wire);
}
END_TEST

static const char *const ambiguous[] = { "a b =\n>From us\n", "a b==\nc\n", "a b= \nc\n" };

START_TEST(a_line_that_readers_decode_differently_is_not_changed)
{
    const MjSpan wire = mj_span_of(ambiguous[_i]);
    g_autoptr(GString) bytes = mj_quoted_printable_decode(wire);

    bytes->str[1] = '\n';
    ck_assert_ptr_null(mj_quoted_printable_encode(mj_span_of_string(bytes), wire, "\n", NULL));
}
END_TEST

START_TEST(utf_16_gets_no_hard_break)
{
    const MjSpan bytes = BYTES("a\0\n\0b\0");
    g_autoptr(GString) wire =
        mj_quoted_printable_encode(bytes, mj_span_of("a=00 =00b=00"), "\n", NULL);

    ck_assert_str_eq(wire->str, "a=00=0A=\n=00b=00");
    ck_assert_ptr_null(mj_quoted_printable_encode(bytes, mj_span_of("a=00\n=00b=00"), "\n", NULL));
}
END_TEST

void
quoted_printable_tests(TCase *tests)
{
    add_table(tests, decodes, decodings);
    add_table(tests, encodes, encodings);
    add_table(tests, a_line_that_readers_decode_differently_is_not_changed, ambiguous);
    tcase_add_test(tests, utf_16_gets_no_hard_break);
}
