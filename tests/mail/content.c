#include "support/support.h"

#define ENCODED(name)                                                                              \
    "Content-Type: text/plain; charset=latin1\nContent-Transfer-Encoding: " name "\n\n"

static const struct {
    const char *input, *expected;
} messages[] = {
    { ENCODED("8bit") "The caf\xE9 opens at noon for tea.\n",
      ENCODED("8bit") "The caf\xE9 opens at\nnoon for tea.\n" },
    { ENCODED("Quoted-Printable") "The caf=E9 opens at no=\non for tea.\n",
      ENCODED("Quoted-Printable") "The caf=E9 opens at\nnoon for tea.\n" },
    { ENCODED("base64") "VGhlIGNhZukgb3BlbnMgYXQgbm9vbiBmb3IgdGVhLg0K\n",
      ENCODED("base64") "VGhlIGNhZukgb3BlbnMgYXQNCm5vb24gZm9yIHRlYS4NCg==\n" },
    { "To: x\r\n\r\nThe shop opens at noon for tea.",
      "To: x\r\n\r\nThe shop opens at\r\nnoon for tea." },
};

START_TEST(a_part_keeps_its_form)
{
    assert_output("--ragged -w 20", messages[_i].input, messages[_i].expected);
}
END_TEST

START_TEST(an_unknown_encoding_is_passed_over)
{
    assert_passed_over("-w 20", ENCODED("x-rot13") PROSE, "unknown transfer encoding");
}
END_TEST

void
content_tests(TCase *tests)
{
    add_table(tests, a_part_keeps_its_form, messages);
    tcase_add_test(tests, an_unknown_encoding_is_passed_over);
}
