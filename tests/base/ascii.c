#include "base/ascii.h"
#include "support/support.h"

/* Many bytes are tested at once, so each byte is tried at each place. */
START_TEST(stops_at_the_first_other_byte)
{
    for (int byte = 0; byte <= UCHAR_MAX; byte++) {
        for (size_t place = 0; place < 70; place++) {
            char data[70];
            const MjSpan text = { memset(data, 'q', sizeof data), sizeof data };

            data[place] = (char)byte;
            ck_assert(mj_ascii_length(text) == (byte > 0 && byte < 128 ? text.len : place));
        }
    }
}
END_TEST

static const struct {
    MjSpan text;
    bool expected;
} encodings[] = {
    { BYTES(""), true },          { BYTES("plain, then café"), true }, { BYTES("caf\xE9"), false },
    { BYTES("cut \xC3"), false }, { BYTES("\xED\xA0\x80"), false },    { BYTES("a\0b"), false },
};

START_TEST(knows_utf8)
{
    ck_assert(mj_is_utf8(encodings[_i].text) == encodings[_i].expected);
}
END_TEST

void
ascii_tests(TCase *tests)
{
    tcase_add_test(tests, stops_at_the_first_other_byte);
    add_table(tests, knows_utf8, encodings);
}
