#include "support/support.h"

static const struct {
    const char *arguments, *input, *expected;
} paragraphs[] = {
    { "-w 20", PROSE, PROSE_AT_20 },
    { "-w 52", PROSE, PROSE },
    { "-w 20 --last-line natural", PROSE,
      "The ferry leaves  at\nnoon  and  the  last\nbus is at six.\n" },
    { "-w 20 --max-gap 2", PROSE, "The ferry leaves  at\nnoon  and  the  last\nbus is at six.\n" },
    { "-w 20 --ragged", PROSE, "The ferry leaves at\nnoon and the last\nbus is at six.\n" },
    { "-w 4 --strict --force", "a b cc d e\n", "a\nb cc\nd  e\n" },
    { "-w 20 --force", "The ferry leaves\nat noon\nand the last bus\nis at six.\n", PROSE_AT_20 },
    /* Margins. */
    { "-w 22", "| " PROSE,
      "| The ferry leaves  at\n| noon  and  the  last\n| bus   is   at   six.\n" },
    { "-w 24", "1.  " PROSE,
      "1.  The ferry leaves  at\n    noon  and  the  last\n    bus   is   at   six.\n" },
    { "-w 28", "\t" PROSE,
      "\tThe ferry leaves  at\n\tnoon  and  the  last\n\tbus   is   at   six.\n" },
    { "-w 40 --ragged",
      "    We walked the length of the harbour wall on Sunday and there we\nfound a rope.\n",
      "    We walked the length of the harbour\nwall on Sunday and there we found a\nrope.\n" },
    /* An overwide word stands alone, and the line before it stays ragged. */
    { "-w 20", "It is at https://example.org/timetable for all to see.\n",
      "It is at\nhttps://example.org/timetable\nfor all to see.\n" },
    /* What may not start a line. */
    { "-w 20 --ragged", "The label just said From a friend.\n",
      "The label just\nsaid From a friend.\n" },
    { "-w 20 --ragged", "Où est donc ce quai ? Il est là.\n",
      "Où est donc ce\nquai ? Il est là.\n" },
    { "-w 20 --ragged", "The pier is only 25\u00A0km from here.\n",
      "The pier is only\n25\u00A0km from here.\n" },
    { "-w 30 --force", "Das passt nicht zu dem alten Plan:\n",
      "Das passt nicht zu  dem  alten\nPlan:\n" },
    /* A break that cannot be closed. */
    { "-w 30 --ragged",
      "We walked the length of the harbour wall on Sunday, and the old time-\ntable was still on "
      "it.\n",
      "We walked the length\nof the harbour wall on\nSunday, and the old time-\ntable was still on "
      "it.\n" },
    { "-w 36 --force", "We walked the wall and saw the old time-\ntable.\n",
      "We walked the wall\nand saw the old time-\ntable.\n" },
    { "-w 30 --ragged --force", "It is at https://example.org/?a=\nb&c=d for all\nto see.\n",
      "It is at\nhttps://example.org/?a=\nb&c=d for all to see.\n" },
    /* Items stay apart and hang. */
    { "-w 30 --ragged --force", "- a rope\nand a coat\n- a lamp\n> and\n> more\n",
      "- a rope and a coat\n- a lamp\n> and more\n" },
    { "-w 24 --ragged", "\u00A0 iv) " PROSE,
      "\u00A0 iv) The ferry leaves\n\u00A0     at noon and the\n\u00A0     last bus is at\n\u00A0  "
      "   six.\n" },
    /* Colours take no columns, but only on a terminal. */
    { "-w 20 --display", "The \x1B[1mferry\x1B[m leaves at noon and the last bus is at s\bsix.\n",
      "The \x1B[1mferry\x1B[m leaves  at\nnoon  and  the  last\nbus   is   at   s\bsix.\n" },
    { "-w 20", "The \x1B[1mferry\x1B[m leaves at noon and the last bus is at six.\n",
      "The \x1B[1mferry\x1B[m leaves at noon and the last bus is at six.\n" },
    { "-w 12 --force", "เรือ\u200Bออก\u200Bตอน\u200Bเที่ยง\u200Bวัน\n",
      "เรือ\u200Bออก\u200Bตอน\u200B\nเที่ยง\u200Bวัน\n" },
    /* Line ends. */
    { "-w 30 --ragged", "The ferry leaves at noon and the bus at six.\r\n",
      "The ferry leaves at noon and\r\nthe bus at six.\r\n" },
    { "-w 30 --ragged", "The ferry leaves at noon and the bus at six.",
      "The ferry leaves at noon and\nthe bus at six." },
};

START_TEST(sets_a_paragraph)
{
    assert_output(paragraphs[_i].arguments, paragraphs[_i].input, paragraphs[_i].expected);
}
END_TEST

START_TEST(no_line_grows_past_998_bytes)
{
    g_autofree char *text = repeat("Паром уходит в полдень, а последний автобус\n", 40);
    g_autofree char *output = run("--text --force -w 900", text);

    for (MjSpan rest = mj_span_of(output); rest.len > 0;)
        ck_assert_uint_le(mj_span_chomp(mj_span_take_line(&rest)).len, 998);
}
END_TEST

void
typeset_tests(TCase *tests)
{
    add_table(tests, sets_a_paragraph, paragraphs);
    tcase_add_test(tests, no_line_grows_past_998_bytes);
}
