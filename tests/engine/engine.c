#include "support/support.h"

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
    { "-w 20 --explain", "Subject: x\n\n" PROSE "-- \n",
      "input (text/plain)\n  set   prose           |" PROSE "  keep  signature       |-- \n" },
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
    g_setenv("AERC_SUBJECT", "[PATCH] x", TRUE);
    assert_output("--display -w 20", PROSE, PROSE);
}
END_TEST

void
engine_tests(TCase *tests)
{
    add_table(tests, writes_what_was_asked, runs);
    tcase_add_test(tests, a_second_envelope_gets_a_hint);
    tcase_add_test(tests, skip_keeps_a_reversible_message_but_lets_it_be_restored);
    add_table(tests, reads_what_aerc_says, viewers);
}
