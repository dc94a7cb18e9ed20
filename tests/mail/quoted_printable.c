#include "mail/quoted_printable.h"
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
};

START_TEST(encodes)
{
    g_autoptr(GString) wire = mj_quoted_printable_encode(
        mj_span_of(encodings[_i].bytes), mj_span_of(encodings[_i].old_wire), "\n", NULL);

    ck_assert_str_eq(wire->str, encodings[_i].wire);
}
END_TEST

void
quoted_printable_tests(TCase *tests)
{
    add_table(tests, decodes, decodings);
    add_table(tests, encodes, encodings);
}
