#include "cli/outcome.h"
#include "support/support.h"

#define DIFF "--- a/times\n+++ b/times\n@@ -1 +1 @@\n-" PROSE "+" PROSE
#define PASTED_PATCH                                                                               \
    "From 0123456789012345678901234567890123456789 Mon Sep 17 00:00:00 2001\nFrom: y\n\nMend "     \
    "it.\n"

static const struct {
    const char *arguments, *input, *expected;
} runs[] = {
    { "", "", "" },
    { "-w 20", "Subject: " PROSE "\n" PROSE, "Subject: " PROSE "\n" PROSE_AT_20 },
    { "-w 20", "Subject: x\r\rThe ferry leaves at noon and the last bus is at six.\r",
      "Subject: x\r\rThe ferry leaves  at\rnoon  and  the  last\rbus   is   at   six.\r" },
    { "-w 20 --force", "To: one,\ntwo\n\n" PROSE, "To: one,\ntwo\n\n" PROSE_AT_20 },
    { "-w 20 --check", PROSE, "" },
    { "-w 20 --diff", PROSE_AT_20, "" },
    { "-w 20 --diff", "Hello,\n\n" PROSE,
      "--- input\n+++ input\n@@ -1,3 +1,5 @@\n Hello,\n \n-" PROSE
      "+The ferry leaves  at\n+noon  and  the  last\n+bus   is   at   six.\n" },
    { "--display --tidy --diff", "a@b.org<mailto:a@b.org>\nYours,\n\nAda\n",
      "--- input\n+++ input\n@@ -1,4 +1,4 @@\n-a@b.org<mailto:a@b.org>\n+a@b.org\n Yours,\n \n "
      "Ada\n" },
    { "-w 20 --explain", "Subject: x\n\n" PROSE "-- \n",
      "input (text/plain)\n  set   prose           |" PROSE "  keep  signature       |-- \n" },
    { "-w 20", ENVELOPE "To: x\n\n" PROSE "\n" PASTED_PATCH,
      ENVELOPE "To: x\n\n" PROSE "\n" PASTED_PATCH },
    { "--flowed keep --box 1x3", "Content-Type: text/plain; format=flowed\n\na \nb\n",
      "+---+\n|a b|\n+---+\n1x3, unbalance 0\n" },
    { "-w 20", "Subject: [PATCH] x\n\n" PROSE, "Subject: [PATCH] x\n\n" PROSE },
    { "-w 20 --display", "Subject: [PATCH] x\n\n" PROSE "\n" DIFF,
      "Subject: [PATCH] x\n\n" PROSE_AT_20 "\n" DIFF },
    { "-w 20 --skip", PROSE, PROSE },
    { "--skip --explain", PROSE, "input: left whole: the settings say skip\n" },
    { "--skip --box 1x5", "a\n", "+-----+\n|a    |\n+-----+\n1x5, unbalance 64\n" },
    { "--explain", "Content-Type: text/html\n\n" PROSE,
      "input (text/html): left whole: it is not plain text\n" },
};

START_TEST(writes_what_was_asked)
{
    assert_output(runs[_i].arguments, runs[_i].input, runs[_i].expected);
}
END_TEST

START_TEST(a_second_envelope_gets_a_hint)
{
    assert_passed_over("-w 20", ENVELOPE "To: x\n\nHello.\n\n" ENVELOPE "To: y\n\n" PROSE,
                       "--mbox");
}
END_TEST

START_TEST(a_reversible_message_that_cannot_be_set_anew_is_not_restored)
{
    g_autofree char *reversible =
        run("-w 20 --reversible --charset gbk", "To: x\n\n" PROSE "\n\xB4\xAC\n");

    assert_passed_over("-w 30", reversible, "--charset");
}
END_TEST

START_TEST(bare_text_is_never_restored)
{
    g_autofree char *reversible = run("-w 20 --reversible", "To: x\n\n" PROSE);
    g_autofree char *explained = run("--text --explain", reversible);

    ck_assert(g_str_has_prefix(explained, "input (text)\n"));
}
END_TEST

#define TORN                                                                                       \
    "To: x\n\nAda wrote:\n"                                                                        \
    "> > The ferry leaves from the north pier in winter, because the whole\n> south\n"             \
    "> > pier is being rebuilt and the harbour master does not want to see\n> boats\n"             \
    "> > near the cranes.\n"

#define TOO_LONG                                                                                   \
    "The ferry leaves at noon and the last bus is at six, so there is no time for tea.\n"

START_TEST(reports_show_a_mended_line)
{
    g_autofree char *explained = run("--mend --explain", TORN);
    g_autofree char *diff = run("--mend --diff", TORN);

    ck_assert_ptr_nonnull(strstr(explained, "mended quote    |> > south\n"));
    ck_assert_ptr_nonnull(strstr(diff, "\n-> south\n"));
    ck_assert_ptr_null(strstr(diff, "\n+> south"));
}
END_TEST

START_TEST(a_reversible_message_is_never_mended)
{
    g_autofree char *mends = with_config("mend = yes\n", "--reversible");
    g_autofree char *reversible = run("--reversible", TORN "\n" TOO_LONG);

    ck_assert_ptr_nonnull(strstr(reversible, "X-Mailjust-Original"));
    ck_assert_ptr_nonnull(strstr(reversible, "\n> south\n"));
    assert_output(mends, TORN "\n" TOO_LONG, reversible);
    assert_output("--mend", reversible, reversible);
}
END_TEST

static MjOutcome
outcome_of(const char *arguments, MjSpan input)
{
    g_auto(MjOptions) options = { 0 };
    MjOutcome outcome = { 0 };

    ck_assert(read_arguments(arguments, &options, NULL));
    mj_outcome_make(&outcome, input, "input", &options);
    return outcome;
}

START_TEST(a_change_that_was_given_up_is_not_shown)
{
    g_auto(MjOutcome) outcome = outcome_of("--reversible --diff -w 20", mj_span_of(PROSE));

    assert_error(outcome.warning, MJ_ERROR_UNDECODABLE, "cannot be made reversible");
    ck_assert(!outcome.changed && outcome.report->len == 0);
}
END_TEST

static const struct {
    const char *before, *arguments;
    bool irreversible, nothing_to_restore;
} undoings[] = {
    { "", "-w 20", true, false },
    { "", "", false, false },
    { "", "-w 20 --reversible", false, false },
    { "-w 20 --reversible", "-w 30", false, false },
    { "-w 20 --reversible", "", false, false },
    { "-w 20 --reversible", "--restore", false, false },
    { "-w 20", "--restore", false, true },
};

START_TEST(tells_what_can_be_undone)
{
    g_autofree char *input = run(undoings[_i].before, "To: x\n\n" PROSE);
    g_auto(MjOutcome) outcome = outcome_of(undoings[_i].arguments, mj_span_of(input));

    ck_assert(outcome.irreversible == undoings[_i].irreversible);
    ck_assert(outcome.nothing_to_restore == undoings[_i].nothing_to_restore);
}
END_TEST

START_TEST(skip_keeps_a_reversible_message_but_lets_it_be_restored)
{
    g_autofree char *reversible = run("-w 20 --reversible", "To: x\n\n" PROSE);

    assert_output("-w 30 --skip", reversible, reversible);
    assert_output("--restore --skip", reversible, "To: x\n\n" PROSE);
}
END_TEST

static const struct {
    const char *variable, *value, *expected;
} viewers[] = {
    { "AERC_FORMAT", "Flowed", "one two\n" },
    { "AERC_FORMAT", "fixed", "one \ntwo\n" },
};

START_TEST(reads_what_aerc_says)
{
    g_setenv("AERC_MIME_TYPE", "text/plain", TRUE);
    g_setenv(viewers[_i].variable, viewers[_i].value, TRUE);
    assert_output("--display", "one \ntwo\n", viewers[_i].expected);
}
END_TEST

START_TEST(leaves_what_aerc_calls_an_attachment)
{
    g_setenv("AERC_MIME_TYPE", "text/plain", TRUE);
    assert_output("--display -w 20", PROSE, PROSE_AT_20);
    g_setenv("AERC_FILENAME", "notes.txt", TRUE);
    assert_output("--display -w 20", PROSE, PROSE);
}
END_TEST

void
engine_tests(TCase *tests)
{
    add_table(tests, writes_what_was_asked, runs);
    tcase_add_test(tests, a_second_envelope_gets_a_hint);
    tcase_add_test(tests, a_reversible_message_that_cannot_be_set_anew_is_not_restored);
    tcase_add_test(tests, bare_text_is_never_restored);
    tcase_add_test(tests, reports_show_a_mended_line);
    tcase_add_test(tests, a_reversible_message_is_never_mended);
    tcase_add_test(tests, a_change_that_was_given_up_is_not_shown);
    add_table(tests, tells_what_can_be_undone, undoings);
    tcase_add_test(tests, leaves_what_aerc_calls_an_attachment);
    tcase_add_test(tests, skip_keeps_a_reversible_message_but_lets_it_be_restored);
    add_table(tests, reads_what_aerc_says, viewers);
}
