#include "support/support.h"

/* The verdict is on the last line. */
static const struct {
    const char *why;
    MjReason expected;
    const char *text;
} paragraphs[] = {
    { "a sentence", MJ_REASON_PROSE, PROSE },
    { "an item", MJ_REASON_LIST_ITEM, "2) " PROSE },
    { "a greeting", MJ_REASON_SHORT_LINE, "Dear all,\n" },
    { "a short sentence", MJ_REASON_PROSE, "It works.\n" },
    { "figures", MJ_REASON_SYMBOLS, "sizes are 10 20 30 and 40 50 60 or 70\n" },
    { "a sentence with figures", MJ_REASON_PROSE, "We sold 10 tickets on day 2 and 30 since.\n" },
    { "a title", MJ_REASON_NAMES, "Assistant Harbour Master, Northern Isles Division\n" },
    { "shouting", MJ_REASON_PROSE, "THE FERRY LEAVES AT NOON AND THE LAST BUS IS AT SIX.\n" },
    { "German", MJ_REASON_PROSE, "Die Fähre verlässt den Hafen am Mittag ohne Gäste.\n" },
    { "pasted words", MJ_REASON_INDENTED, "    make clean all install\n" },
    { "indented prose", MJ_REASON_PROSE, "    " PROSE },
    { "centred lines", MJ_REASON_CENTRED,
      "      The ferry leaves the north pier at noon on weekdays, and\n          the last bus home "
      "from the harbour is at six pm.\n" },
    { "a hanging indent", MJ_REASON_PROSE,
      "      The ferry leaves the north pier at noon on weekdays, and\n          the last bus is "
      "at six.\n" },
    { "words in code", MJ_REASON_AMID_LAYOUT, "if (late) {\nwait for the next one\n" },
    { "a sentence after code", MJ_REASON_PROSE, "wait(next);\n" PROSE },
    { "a split word", MJ_REASON_HYPHENATED,
      "We walked the length of the harbour wall on Sunday, and the old time-\ntable was still on "
      "it.\n" },
    { "a dash", MJ_REASON_PROSE,
      "We walked the length of the harbour wall on Sunday, and there it was -\nthe old "
      "timetable.\n" },
    { "an unmarked list", MJ_REASON_ENTRY,
      "support for reading the older kind of timetable from the office server\n"
      "better handling of the fares for children and dogs\n"
      "fewer crashes when the printer has run out of paper\n"
      "new colours\n" },
};

START_TEST(judges_a_paragraph)
{
    g_autoptr(MjBlock) block = classify(paragraphs[_i].text);
    const MjReason got = block->rows[block->row_count - 1].reason;

    ck_assert_msg(got == paragraphs[_i].expected, "%s: %s", paragraphs[_i].why,
                  mj_reason_name(got));
}
END_TEST

START_TEST(a_torn_quote_is_kept)
{
    const char *torn =
        "> We walked the length of the harbour wall on Sunday and there we\nfound\n> it.\n";

    assert_output("--text -w 40", torn, torn);
}
END_TEST

void
paragraph_rules_tests(TCase *tests)
{
    add_table(tests, judges_a_paragraph, paragraphs);
    tcase_add_test(tests, a_torn_quote_is_kept);
}
