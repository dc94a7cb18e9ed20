#include "base/ascii.h"
#include "support/support.h"

/* Eight bytes are tested at once, so each byte is tried at each place. */
START_TEST(stops_at_the_first_other_byte)
{
    g_autofree char *plain = repeat("q", 70);

    for (int byte = 0; byte <= UCHAR_MAX; byte++) {
        for (size_t place = 0; place < 70; place++) {
            char data[70];
            const MjSpan text = { memset(data, 'q', sizeof data), sizeof data };

            data[place] = (char)byte;
            ck_assert(mj_shared_start(text, mj_span_of(plain)) == (byte == 'q' ? text.len : place));
            ck_assert(mj_ascii_length(text) == (byte > 0 && byte < 128 ? text.len : place));
        }
    }
}
END_TEST

/* On the heap and without a NUL, so that the sanitizer sees any byte that is read past the end. */
static char *
exact_copy(MjSpan text)
{
    return g_memdup2(text.data, text.len);
}

START_TEST(finds_a_difference_in_the_last_byte)
{
    for (size_t len = 1; len < 20; len++) {
        g_autofree char *same = g_strnfill(len, 'q');
        g_autofree char *data = exact_copy(mj_span_of(same));

        ck_assert(mj_shared_start((MjSpan){ data, len }, mj_span_of(same)) == len);
        ck_assert(mj_shared_start((MjSpan){ data, len - 1 }, mj_span_of(same)) == len - 1);
        data[len - 1] = 'r';
        ck_assert(mj_shared_start((MjSpan){ data, len }, mj_span_of(same)) == len - 1);
    }
}
END_TEST

START_TEST(pastes_a_word_and_nothing_after_it)
{
    const MjSpan all = mj_span_of("abcdefghijklmnopqrstuvwxyz");
    g_autofree char *data = exact_copy(all);

    for (size_t from = 0; from < all.len; from++) {
        for (size_t len = 1; from + len <= all.len; len++) {
            g_autofree char *line = g_strnfill(len + MJ_PASTE_STEP, ' ');
            const MjSpan word = { data + from, len };

            ck_assert(mj_paste_on_spaces(line, word, data + all.len) == line + len);
            ck_assert(mj_span_equal(mj_span_trim(mj_span_of(line)), word));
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
    tcase_add_test(tests, finds_a_difference_in_the_last_byte);
    tcase_add_test(tests, pastes_a_word_and_nothing_after_it);
    add_table(tests, knows_utf8, encodings);
}
