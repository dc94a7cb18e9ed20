#include "mail/frame.h"
#include "support/support.h"

#define NEXT ENVELOPE "To: y\n\ntwo\n"

static const struct {
    const char *bytes;
    bool is_message;
} inputs[] = {
    { "Subject: x\n\nbody\n", true },
    { ENVELOPE "X-Own: x\n\n", true },
    { "X-Own: x\n folded\nTo: y\n", true },
    { "Received: x\nbroken line\n\n", true },
    { "Note: the pier is closed.\n\n", false },
    { "From here we walked.\nAnd on.\n", false },
    { "Date: Monday\nis when we go.\n", false },
    { PROSE, false },
};

START_TEST(tells_a_message_from_text)
{
    ck_assert(mj_is_message(mj_span_of(inputs[_i].bytes)) == inputs[_i].is_message);
}
END_TEST

/* Each is the first message of a mailbox. */
static const char *const firsts[] = {
    ENVELOPE "To: x\n\none\n\n",
    ENVELOPE "To: x\n\nFrom here we walked.\n\n>" NEXT "\n",
    ENVELOPE "To: x\n\nFrom 9:00 on Monday, 5 May 2026, we are open.\n\n",
    ENVELOPE "To: x\n\nFrom here we walked.\nNote: the pier is closed.\n\n",
    ENVELOPE "To: x\n\nFrom Monday:\nFerries: none\n\n",
    ENVELOPE "To: x\n\nFrom Wikipedia\nhttps://example.org/Ferry\n\n",
    ENVELOPE "To: x\n\nFrom ann@example.org\nNote: the pier is closed\nuntil May.\n\n",
    ENVELOPE "Content-Length: 55\n\n" NEXT "\n",
    ENVELOPE "Content-Length: 9\n\none\n\n",
};

START_TEST(finds_the_end_of_a_message)
{
    g_autofree char *mailbox = g_strconcat(firsts[_i], NEXT, NULL);

    ck_assert_uint_eq(mj_first_message_length(mj_span_of(mailbox), true), strlen(firsts[_i]));
    ck_assert_uint_eq(mj_first_message_length(mj_span_of(firsts[_i]), false), 0);
}
END_TEST

static const char *const dateless[] = {
    "From ann@example.org\nTo: y\n\n",
    "From Ann Lee\nEnvelope-To: y\nTo: y\n\n",
    "From ann@example.org (Ann)\nStatus: RO\n\n",
    "From MAILER-DAEMON\r\nPath: a\r\n b\r\nStatus: RO\r\n\r\n",
};

START_TEST(a_header_starts_a_message_below_a_dateless_envelope)
{
    static const char first[] = ENVELOPE "To: x\n\none\n\n";
    g_autofree char *mailbox = g_strconcat(first, dateless[_i], PROSE, NULL);

    ck_assert_uint_eq(mj_first_message_length(mj_span_of(mailbox), true), strlen(first));
}
END_TEST

START_TEST(a_header_may_go_on_beyond_the_reach_of_its_envelope)
{
    g_autofree char *fields = repeat("Authentication-Results: none\n", MJ_ENVELOPE_REACH);
    g_autofree char *message = g_strconcat("From ann\n", fields, "\n", NULL);

    assert_span(mj_envelope(mj_span_of(message)), "From ann\n");
}
END_TEST

static const char *const odd_heads[] = {
    (">" ENVELOPE "To: y\n"), "To : y\n", "", " folded\nTo: y\n", "\xEF\xBB\xBFTo: y\n",
};

START_TEST(a_message_with_an_odd_head_is_found_and_left)
{
    static const char first[] = ENVELOPE "To: x\n\none\n\n";
    g_autofree char *second = g_strconcat(ENVELOPE, odd_heads[_i], "\n" PROSE, NULL);
    g_autofree char *mailbox = g_strconcat(first, second, NULL);

    ck_assert_uint_eq(mj_first_message_length(mj_span_of(mailbox), true), strlen(first));
    assert_passed_over("--mbox -w 20", second, "header is malformed");
}
END_TEST

void
frame_tests(TCase *tests)
{
    add_table(tests, tells_a_message_from_text, inputs);
    add_table(tests, finds_the_end_of_a_message, firsts);
    add_table(tests, a_header_starts_a_message_below_a_dateless_envelope, dateless);
    tcase_add_test(tests, a_header_may_go_on_beyond_the_reach_of_its_envelope);
    add_table(tests, a_message_with_an_odd_head_is_found_and_left, odd_heads);
}
