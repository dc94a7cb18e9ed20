#include "support/support.h"

#define FULL "We walked the length of the harbour wall on Sunday and there we found\n"

/* One sign for each line: + if it runs on into the next. */
static const struct {
    const char *why, *expected, *text;
} blocks[] = {
    { "hard-wrapped", "+.", FULL "a rope.\n" },
    { "the next word would have fitted", "+..", FULL "a rope.\n" PROSE },
    { "a greeting", ".+.", "Hello all,\n" FULL "a rope.\n" },
    { "a sign-off after a full line", "..",
      "We walked the length of the harbour wall on Sunday and found it sound.\nThe Office\n" },
    { "a name at the break", "+.", FULL "Mary asleep in the sun.\n" },
    { "a comb", "+++.",
      FULL
      "that\nthe lamp at the far end of it has not been lit since the last storm of\nwinter.\n" },
    { "an address", "...", "The Harbour Office\n1 North Pier\nExampleton\n" },
    { "verse", "....",
      "The tide comes in, the tide goes out,\nThe gulls go round the quay,\n"
      "And no one knows what it's about,\nAnd least of all the sea.\n" },
    { "a narrow column", "+++.",
      "The ferry leaves at noon\nand the last bus is at\nsix, so there is no time\nfor tea.\n" },
    { "list items", "+..", "- " FULL "  a rope\n- " PROSE },
    { "a dash at the break", "+.", FULL "- to our surprise - a rope.\n" },
    { "a note under a title", "..",
      "The winter timetable for all of the islands\n    posted by the harbour office on the first "
      "of the month\n" },
    { "a headline and its link", "..",
      "Winter storms close the harbour for a week in Orkney\nhttps://example.org/news\n" },
    { "a sentence and its link", "+.",
      "The timetable for the coming winter can now be had at\nhttps://example.org/ferries\n" },
    { "a headline, a teaser and a link", "...",
      "Winter storms close the harbour for another long week\nNobody hurt\n"
      "    https://example.org/news/winter/storms/harbour.html\n" },
    { "prose into code", "+..", FULL "this:\n    rope = find(wall);\n" },
    { "Japanese", "+.",
      "明日の朝は天気が良ければ、港から島へ向かう船が予定どおりに出ることにな\nっています。\n" },
};

START_TEST(joins_what_a_wrapper_broke)
{
    g_autoptr(MjBlock) block = classify(blocks[_i].text);
    g_autoptr(GString) got = g_string_new(NULL);

    for (size_t i = 0; i < block->row_count; i++)
        g_string_append_c(got, block->rows[i].runs_on ? '+' : '.');
    ck_assert_msg(strcmp(got->str, blocks[_i].expected) == 0, "%s: %s", blocks[_i].why, got->str);
}
END_TEST

void
wrap_tests(TCase *tests)
{
    add_table(tests, joins_what_a_wrapper_broke, blocks);
}
