#include "fuzz/forge.h"
#include "support/support.h"

#define BODY PROSE "\nFrom here on\n>From there\n"
#define MESSAGE "Subject: x\n\n" BODY
#define FLOWED "Content-Type: text/plain; format=flowed\n\nThe ferry leaves \nat noon today.\n"
#define BASE64                                                                                     \
    "Content-Transfer-Encoding: base64\n\n"                                                        \
    "VGhlIGZlcnJ5IGxlYXZlcyBhdCBub29uIGFuZCB0aGUgbGFzdCBidXMgaXMgYXQgc2l4Lgo=\n"

static char *
edit(const char *text, const char *pattern, const char *replacement)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_NEWLINE_LF,
                                          G_REGEX_MATCH_NEWLINE_LF, NULL);
    char *edited = g_regex_replace(regex, text, -1, 0, replacement, 0, NULL);

    ck_assert_str_ne(edited, text);
    return edited;
}

/* MESSAGE made reversible, and then edited. */
static char *
store(const char *message, const char *pattern, const char *replacement)
{
    g_autofree char *set = run("--reversible --force -w 20", message);

    ck_assert_str_ne(set, message);
    return edit(set, pattern, replacement);
}

static const struct {
    const char *message, *pattern, *replacement;
} lasting_edits[] = {
    { MESSAGE, "\\A", "Status: RO\nX-UID: 7\n" },
    { MESSAGE, "\\A", ENVELOPE },
    { MESSAGE, "^Subject: x", "Subject: [list] x" },
    { MESSAGE, "\n", "\r\n" },
    { FLOWED, "\n", "\r\n" },
    { BASE64, "\n", "\r\n" },
    { "Subject: x\r\n\r\nThe ferry leaves at noon today.\r\n", "\r\n", "\n" },
    { MESSAGE, "\\z", "\n" },
    { BASE64, "\\z", "\n" },
    { MESSAGE "\n", "\n\\z", "" },
};

START_TEST(keeps_what_a_store_has_done)
{
    const char *message = lasting_edits[_i].message;
    g_autofree char *stored =
        store(message, lasting_edits[_i].pattern, lasting_edits[_i].replacement);
    g_autofree char *expected =
        edit(message, lasting_edits[_i].pattern, lasting_edits[_i].replacement);

    assert_output("--restore", stored, expected);
    assert_output("--reversible --force -w 20", stored, stored);
}
END_TEST

static const struct {
    const char *arguments, *message, *pattern, *replacement, *expected;
} passing_edits[] = {
    /* Escapes come off, unless the message is to stay in its mailbox. */
    { "--restore", MESSAGE, "^From ", ">From ", MESSAGE },
    { "--restore", MESSAGE, "^(>*From )", ">\\1", MESSAGE },
    { "--restore", MESSAGE, "^>From ", "From ", MESSAGE },
    { "--restore --mbox", ENVELOPE MESSAGE, "^From here", ">From here",
      ENVELOPE "Subject: x\n\n" PROSE "\n>From here on\n>From there\n" },
    /* An old line break must not start a message there. */
    { "--restore --mbox", "Subject: x\n\nThe ferry leaves at noon\nFrom the pier in the north.\n",
      "\\A", ENVELOPE,
      ENVELOPE "Subject: x\n\nThe ferry leaves at noon\n>From the pier in the north.\n" },
    /* A store's own counts stay true. */
    { "--restore", "Subject: x\n\n" PROSE, "\\A", "Content-Length: 63\nLines: 3\n",
      "Content-Length: 53\nLines: 1\nSubject: x\n\n" PROSE },
    { "--restore", MESSAGE, ";lf;", ";\n\tl f;", MESSAGE },
};

START_TEST(sees_past_what_a_store_has_done)
{
    g_autofree char *stored =
        store(passing_edits[_i].message, passing_edits[_i].pattern, passing_edits[_i].replacement);

    assert_output(passing_edits[_i].arguments, stored, passing_edits[_i].expected);
}
END_TEST

static const struct {
    const char *pattern, *replacement, *cause;
} damages[] = {
    { "ferry", "train", "not the one" },
    { "\\z", "A list's footer\n", "not the one" },
    { ": 1;", ": 2;", "version 2" },
    { ": 1;", ": one;", "damaged" },
    { ";lf;", ";cr;", "damaged" },
    { ";01;0;", ";01;5;", "lacks a part" },
    { ";01;0;", ";01;", "damaged" },
    { ";KLUv", ";AAAA", "damaged" },
    { "^ ....", " ", "damaged" },
    { "^ ....", " AAAA", "damaged" },
    { "\\A", "X-Mailjust-Original: 1\n", "two" },
};

START_TEST(refuses_a_damaged_field)
{
    g_autofree char *stored = store(MESSAGE, damages[_i].pattern, damages[_i].replacement);

    assert_passed_over("--restore", stored, damages[_i].cause);
    assert_passed_over("--reversible -w 30", stored, damages[_i].cause);
}
END_TEST

START_TEST(refuses_a_content_type_that_has_changed_since)
{
    g_autofree char *stored = store(FLOWED, "text/plain", "text/plain; charset=utf-8");

    assert_passed_over("--restore", stored, "does not fit");
}
END_TEST

#define TYPE "Content-Type: text/plain"
#define DIGEST "Content-MD5: a"
#define DIGITS "01234567890123456789012345678901234567890123456789"
#define PARTS(first) "Content-Type: multipart/mixed; boundary=b\n\n--b\n" first "\n--b--\n"

static const struct {
    const char *message, *places, *written_fields, *old_fields, *old_body;
    const char *cause; /* NULL if it does no harm */
} forgeries[] = {
    { "To: x\n\nPay 10 now\n", "0", "", "", "Pay\n10   now\n", NULL },
    { "To: x\n\nPay 10 now\n", "0", "", "", "Pay 100 now\n", "more than white space" },
    { "To: x\n\nPay 10 now\n", "0", "", "", "Pay 1 0 now\n", "more than white space" },
    { "To: x\n\nPay 10 now\n", "0", "", "", "Pay 10\n", "more than white space" },
    { "To: x\n\n> Pay 10 now\n", "0", "", "", "> Pay 10\nnow\n", "more than white space" },
    { "To: x\n\nда\nнет\n", "0", "", "", "данет\n", "more than white space" },
    { "To: x\n\nvoil\xC3\xA0\n", "0", "", "", "voil\xC3 \n", "more than white space" },
    { "To: x\n\nPay\n", "0", "To: x\n", "To: y\n", "", "does not fit" },
    { "To: x\n\nPay\n", "0", "To: x\n", "", "", "does not fit" },
    { "To: x\n\nPay\n", "0", "", "Reply-To: y\n", "", "does not fit" },
    { "Lines: 1\nTo: x\n\nPay\n", "0", "Lines: 1\n", "Lines: 2\n", "", NULL },
    { "Lines: 1\nTo: x\n\nPay\n", "0", "Lines: 1\n", "Lines: 2\rTo: y\n", "", "does not fit" },
    { "Lines: 1\nTo: x\n\nPay\n", "0", "Lines: 1\n", "Lines: 2", "", "does not fit" },
    { "Lines: 1\nTo: x\n\nPay\n", "0", "Lines: 1\n", "Lines: " DIGITS DIGITS DIGITS "\n", "",
      "does not fit" },
    { "Lines: 1\nTo: x\n\nPay\n", "0", "Lines: 1\n", "Lines: two\n", "", "does not fit" },
    { DIGEST "\nTo: x\n\nPay\n", "0", DIGEST "\n", DIGEST DIGITS "\n", "", "does not fit" },
    { DIGEST "\nTo: x\n\nPay\n", "0", DIGEST "\n", DIGEST "b\n", "", NULL },
    { DIGEST "\nTo: x\n\nPay\n", "0", DIGEST "\n", DIGEST "\rTo: y\n", "", "does not fit" },
    { TYPE "\n\nPay\n", "0", TYPE "\n", TYPE "; format=flowed\n", "", NULL },
    { TYPE "\n\nPay\n", "0", TYPE "\n", TYPE "; charset=utf-7\n", "", "does not fit" },
    { TYPE "\n\nPay\n", "0", TYPE "\n", "Content-Type: text/html\n", "", "does not fit" },
    { TYPE "\n\nnot \nable\n", "0", TYPE "\n", TYPE "; format=flowed; delsp=yes\n", "",
      "more than white space" },
    { PARTS("\nSee --b here"), "2", "", "", "See\n --b here", NULL },
    { PARTS("\nSee --b here"), "2", "", "", "See\n--b\nhere", "more than white space" },
    { PARTS("Content-Type: text/x-sh\n\nrm a b"), "2", "", "", "rm a\nb", "lacks a part" },
    { ENVELOPE "To: x\n\nPay\n\n", "0", "", "", "Pay", NULL },
};

static GString *
forge_row(size_t row)
{
    g_autoptr(GString) data =
        forge_delta(mj_span_of(forgeries[row].written_fields),
                    mj_span_of(forgeries[row].old_fields), mj_span_of(forgeries[row].old_body));

    return forge(mj_span_of(forgeries[row].message), forgeries[row].places,
                 mj_span_of_string(data));
}

START_TEST(a_stranger_can_change_only_white_space)
{
    g_autoptr(GString) forged = forge_row((size_t)_i);

    if (forgeries[_i].cause != NULL) {
        assert_passed_over("--restore", forged->str, forgeries[_i].cause);
    } else {
        g_autofree char *restored = run("--restore", forged->str);

        ck_assert_ptr_null(strstr(restored, "X-Mailjust"));
        ck_assert_ptr_nonnull(strstr(restored, forgeries[_i].old_fields));
        ck_assert_ptr_nonnull(strstr(restored, forgeries[_i].old_body));
    }
}
END_TEST

START_TEST(a_stranger_cannot_join_two_messages)
{
    g_autoptr(GString) forged =
        forge(mj_span_of(ENVELOPE "To: x\n\nPay\n\n"), "0", mj_span_of("0:0:2:3:Pay"));

    assert_passed_over("--restore --mbox", forged->str, "next message");
}
END_TEST

START_TEST(a_huge_original_is_not_unpacked)
{
    g_autofree char *blank = repeat("\n", 1000000);
    g_autoptr(GString) data = forge_delta(mj_span_of(""), mj_span_of(""), mj_span_of(blank));
    g_autoptr(GString) forged = forge(mj_span_of("To: x\n\n\n"), "0", mj_span_of_string(data));

    assert_passed_over("--restore", forged->str, "over the limit");
}
END_TEST

START_TEST(a_message_without_the_field_passes)
{
    assert_output("--restore -w 20", MESSAGE, MESSAGE);
    assert_output("--restore -w 20", PROSE, PROSE);
}
END_TEST

void
restore_tests(TCase *tests)
{
    add_table(tests, keeps_what_a_store_has_done, lasting_edits);
    add_table(tests, sees_past_what_a_store_has_done, passing_edits);
    add_table(tests, refuses_a_damaged_field, damages);
    tcase_add_test(tests, refuses_a_content_type_that_has_changed_since);
    add_table(tests, a_stranger_can_change_only_white_space, forgeries);
    tcase_add_test(tests, a_stranger_cannot_join_two_messages);
    tcase_add_test(tests, a_huge_original_is_not_unpacked);
    tcase_add_test(tests, a_message_without_the_field_passes);
}
