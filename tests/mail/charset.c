#include "mail/encoding/charset.h"
#include "support/support.h"

static const struct {
    const char *label;
    MjSpan bytes;
    const char *text;
} readable[] = {
    { "UTF-8", BYTES("café"), "café" },
    { "koi8-r", BYTES("\xC4\xC1"), "да" },
    { "iso-2022-jp", BYTES("\x1B$BEl5~\x1B(B\n"), "東京\n" },
    /* Wrong labels, as mail clients read them. */
    { "us-ascii", BYTES("café"), "café" },
    { "iso-8859-1", BYTES("\x80 5"), "€ 5" },
    { "gb2312", BYTES("\x96\x7C"), "東" },
    { "big5", BYTES("\x9D\xEF"), "嘅" },
    { "big5", BYTES("\xA3\xE1"), "€" },
    { "big5-hkscs", BYTES("\xA3\xE1"), "€" },
    { "ks_c_5601-1987", BYTES("\x8C\x63"), "똠" },
    /* Files as people save them. */
    { NULL, BYTES(MJ_BOM "a\n"), "a\n" },
    { NULL, BYTES("\xFF\xFEz\0\n\0"), "z\n" },
    { NULL, BYTES("\0z\0 \0y\0\n"), "z y\n" },
    { NULL, BYTES("one\rtwo\r"), "one\ntwo\n" },
};

START_TEST(goes_there_and_back)
{
    g_auto(MjDecoded) decoded = { 0 };

    ck_assert(mj_charset_decode(&decoded, readable[_i].bytes, readable[_i].label, NULL));
    assert_span(decoded.text, readable[_i].text);

    g_autoptr(GString) bytes = mj_charset_encode(&decoded, g_string_new(readable[_i].text), NULL);

    ck_assert(mj_span_equal(mj_span_of_string(bytes), readable[_i].bytes));
}
END_TEST

static const struct {
    const char *label;
    MjSpan bytes;
    const char *cause;
} unreadable[] = {
    { "utf-8", BYTES("caf\xE9"), "utf-8" },
    { "x-martian", BYTES("hello"), "x-martian" },
    { "ascii//IGNORE", BYTES("caf\xE9"), "ascii//IGNORE" },
    { "iso-2022-jp", BYTES("\x1B(B\x1B(Bwould lose an escape"), "iso-2022-jp" },
    { NULL, BYTES("a stray NUL in ASCII\n\0ok"), "binary" },
    { NULL, BYTES("\x89PNG\0\0\0\x01"), "binary" },
};

START_TEST(refuses_what_it_cannot_restore)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) error = NULL;

    ck_assert(!mj_charset_decode(&decoded, unreadable[_i].bytes, unreadable[_i].label, &error));
    assert_error(error, MJ_ERROR_UNDECODABLE, unreadable[_i].cause);
}
END_TEST

START_TEST(a_stray_cr_is_never_the_only_line_end)
{
    assert_passed_over("", "Content-Type: text/plain; format=flowed\n\none\r \ntwo", "stray CR");
}
END_TEST

void
charset_tests(TCase *tests)
{
    tcase_add_test(tests, a_stray_cr_is_never_the_only_line_end);
    add_table(tests, goes_there_and_back, readable);
    add_table(tests, refuses_what_it_cannot_restore, unreadable);
}
