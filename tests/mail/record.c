#include "mail/head.h"
#include "mail/reversible/original.h"
#include "support/support.h"

#define REVERSIBLE "--reversible --force -w 20 "
#define FLOWED "The ferry leaves at noon and \nthe last bus is at six.\n"
#define MIXED(b) "Content-Type: multipart/mixed; boundary=" b "\n\n"
#define ENCODED(name) "Subject: x\nContent-Transfer-Encoding: " name "\n\n"
#define PROSE_IN_BASE64 "VGhlIGZlcnJ5IGxlYXZlcyBhdCBub29uIGFuZCB0aGUgbGFzdCBidXMgaXMgYXQgc2l4Lgo="

static const struct {
    const char *arguments, *message;
} messages[] = {
    { "", "Subject: x\n\n" PROSE },
    { "", "Subject: x\r\n\r\nThe ferry leaves at noon and the last bus is at six.\r\n" },
    { "", "Subject: x\n\nThe ferry leaves at noon and the last bus is at six." },
    { "", "Subject: x\r\n\r\nThe ferry leaves at noon and the last bus is at six.\r\n\r" },
    { "", "Subject: x\r\rThe ferry leaves at noon and the last bus is at six.\r" },
    { "", ENVELOPE "Subject: x\n\n" PROSE "\n>From here\n\n" },
    { "", "Subject: x\n\nThe ferry leaves at noon\nFrom the pier, and the bus at six.\n" },
    { "", ENCODED("base64") PROSE_IN_BASE64 "\n" },
    { "", ENCODED("base64") "VGhlIGZlcnJ5IGx\nlYXZlcyBhdCBub29uIGFuZCB0aGUgbGFzdCBidXMu\n" },
    { "", ENCODED("quoted-printable") "The caf=C3=A9 op=\nens at noon=20and shuts at six.\n" },
    { "", "Content-Type: text/plain; format=flowed\n\n" FLOWED "\n --verbose\n" },
    { "",
      "Content-Type: text/plain; Format=Flowed; delsp=yes\n\nThe fer \nry leaves  \nat noon.\n" },
    { "--soft-breaks", "Subject: x\n\n" PROSE },
    { "", "Subject: x\nContent-Length: 53\nLines: 1\n\n" PROSE },
    { "", "Subject: x\nContent-Length: 7\nLines: 90\n\n" PROSE },
    { "", "Subject: x\nContent-MD5: Q2hlY2sgSW50ZWdyaXR5IQ==\n\n" PROSE },
    { "", "Subject: x\n\n\u00A0 \u00A0 - " PROSE },
    { "", "Subject: x\n\n渡轮中午从北码头出发，不会等待迟到的人，所以请大家提前到达。\n" },
    { "", "Subject: x\n\nเรือ\u200Bออก\u200Bจาก\u200Bท่า\u200Bเหนือ\u200Bตอน\u200Bเที่ยง\u200Bและ"
          "\u200Bไม่\u200Bรอ\u200Bใคร\u200Bเลย\n" },
    { "", "Subject: x\n\nThe caf\xE9 opens at noon and shuts at six.\n" },
    { "", "Content-Length: 9\n" MIXED(
              "b") "--b\n\n" PROSE "--b\nContent-Type: image/png\n\nx\n--b\n"
                   "Content-Type: message/rfc822\n\nLines: 1\n" MIXED("c") "--c\n" ENCODED("base64")
                       PROSE_IN_BASE64 "\n--c--\n--b--\n" },
};

static char *
run_with(const char *first, const char *second, const char *input)
{
    g_autofree char *arguments = g_strconcat(first, second, NULL);

    return run(arguments, input);
}

START_TEST(restoring_gives_the_same_bytes)
{
    const char *message = messages[_i].message;
    g_autofree char *set = run_with(REVERSIBLE, messages[_i].arguments, message);
    g_autofree char *again = run_with(REVERSIBLE, messages[_i].arguments, set);

    ck_assert_ptr_nonnull(strstr(set, MJ_ORIGINAL_FIELD));
    ck_assert_str_eq(again, set);
    assert_output("--restore", set, message);
}
END_TEST

START_TEST(only_a_folded_field_is_added)
{
    g_autofree char *set = run(REVERSIBLE, "Subject: x\n\n" PROSE);
    MjSpan rest = mj_span_of(set);

    assert_span(mj_head_take_field(&rest), "Subject: x\n");

    MjSpan field = mj_head_take_field(&rest);

    ck_assert(mj_span_starts(field, MJ_ORIGINAL_FIELD ": 1;"));
    while (field.len > 0)
        ck_assert_uint_le(mj_span_chomp(mj_span_take_line(&field)).len, 78);
    assert_span(rest, "\n" PROSE_AT_20);
}
END_TEST

START_TEST(an_unchanged_message_gets_no_field)
{
    assert_output(REVERSIBLE, "Subject: x\n\n" PROSE_AT_20, "Subject: x\n\n" PROSE_AT_20);
}
END_TEST

START_TEST(a_reversible_message_is_set_from_its_original)
{
    g_autofree char *narrow = run(REVERSIBLE, "Subject: x\n\n" PROSE);
    g_autofree char *wide = run("--reversible -w 30", "Subject: x\n\n" PROSE);

    assert_output("--reversible -w 30", narrow, wide);
    assert_output("-w 30", narrow, wide);
    assert_output("--reversible", narrow, "Subject: x\n\n" PROSE);
}
END_TEST

static const char *const forwarded[] = {
    "Subject: x\n\n" PROSE,
    MIXED("c") "--c\n\n" PROSE "--c--\n",
};

START_TEST(a_forwarded_reversible_message_is_left_whole)
{
    static const char start[] = MIXED("b") "--b\nContent-Type: message/rfc822\n\n";
    g_autofree char *inner = run("--reversible -w 30", forwarded[_i]);
    g_autofree char *input = g_strconcat(start, inner, "\n--b\n\n" PROSE "--b--\n", NULL);
    g_autofree char *expected = g_strconcat(start, inner, "\n--b\n\n" PROSE_AT_20 "--b--\n", NULL);
    g_autofree char *explanation = run("-w 20 --explain", input);

    assert_output("-w 20", input, expected);
    ck_assert_ptr_nonnull(strstr(explanation, "forwarded reversible"));
}
END_TEST

START_TEST(what_has_no_header_stays)
{
    assert_passed_over(REVERSIBLE, PROSE, "no header");
    assert_passed_over(REVERSIBLE "--message", "\n" PROSE, "no header");
}
END_TEST

/* The field has room for 16 changed header fields. */
START_TEST(what_would_not_restore_stays)
{
    g_autofree char *counts = repeat("Lines: 1\n", 17);
    g_autofree char *message = g_strconcat("Subject: x\n", counts, "\n" PROSE, NULL);

    assert_passed_over(REVERSIBLE, message, "could not be restored exactly");
}
END_TEST

/* Random gaps cannot be packed. */
START_TEST(a_field_is_limited_in_size)
{
    g_autoptr(GString) message = g_string_new("Subject: x\n\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (size_t i = 0; i < 8000; i++) {
        for (const char *p = PROSE; *p != '\0'; p++)
            g_string_append_len(message, *p == ' ' ? "  " : p,
                                *p == ' ' ? g_rand_int_range(random, 1, 3) : 1);
        g_string_append_c(message, '\n');
    }
    assert_passed_over(REVERSIBLE, message->str, "limit of 16 KiB");
}
END_TEST

START_TEST(an_attachment_costs_the_field_nothing)
{
    g_autofree char *data = repeat(PROSE_IN_BASE64 "\n", 20000);
    g_autofree char *message = g_strconcat(MIXED("b") "--b\nContent-Type: image/png\n\n", data,
                                           "--b\n\n" PROSE "--b--\n", NULL);
    g_autofree char *set = run(REVERSIBLE, message);

    ck_assert_uint_gt(strlen(set), strlen(message));
    ck_assert_uint_lt(strlen(set), strlen(message) + 200);
    assert_output("--restore", set, message);
}
END_TEST

START_TEST(reports_tell_what_would_happen)
{
    static const char message[] = "Subject: x\n\n" PROSE;
    g_autofree char *set = run(REVERSIBLE, message);
    g_autofree char *diff = run("-w 20 --diff", message);
    g_autofree char *explanation = run(REVERSIBLE "--explain", message);

    assert_output(REVERSIBLE "--diff", message, diff);
    assert_output(REVERSIBLE "--diff", set, "");
    ck_assert(g_str_has_suffix(explanation, "input: made reversible\n"));
    assert_output("--restore --diff", message, "");
    assert_output("--restore --diff", set,
                  "--- input\n+++ input\n@@ -1,3 +1,1 @@\n-The ferry leaves  at\n"
                  "-noon  and  the  last\n-bus   is   at   six.\n+" PROSE);
    assert_output("--restore --explain", message, "input: nothing to restore\n");
    assert_output("--restore --explain", set, "input: restored\n");
}
END_TEST

void
record_tests(TCase *tests)
{
    add_table(tests, restoring_gives_the_same_bytes, messages);
    tcase_add_test(tests, only_a_folded_field_is_added);
    tcase_add_test(tests, an_unchanged_message_gets_no_field);
    tcase_add_test(tests, a_reversible_message_is_set_from_its_original);
    add_table(tests, a_forwarded_reversible_message_is_left_whole, forwarded);
    tcase_add_test(tests, what_has_no_header_stays);
    tcase_add_test(tests, what_would_not_restore_stays);
    tcase_add_test(tests, a_field_is_limited_in_size);
    tcase_add_test(tests, an_attachment_costs_the_field_nothing);
    tcase_add_test(tests, reports_tell_what_would_happen);
}
