#include "support/support.h"

#define WORDS "aaa bbbbbbbbb c dddd eeeeeee ffffff ggggggggg\n"

static const struct {
    const char *arguments, *input, *expected;
} previews[] = {
    { "--box 3x20", WORDS,
      "+--------------------+\n"
      "|aaa bbbbbbbbb       |\n"
      "|c dddd eeeeeee      |\n"
      "|ffffff ggggggggg    |\n"
      "+--------------------+\n"
      "3x20, unbalance 623\n" },
    { "--box x9", "aaa bbbbbbbbb\n",
      "+---------+\n|aaa      |\n|bbbbbbbbb|\n+---------+\n2x9, unbalance 216\n" },
    { "--box 2x20", WORDS, "2x20, unbalance -1: needs 3 lines\n" },
    { "--box 9x5", WORDS, "9x5, unbalance -1: needs 9 columns\n" },
    { "--box 2x5", "부두\n", "+-----+\n|부두 |\n|     |\n+-----+\n2x5, unbalance 126\n" },
    { "--box 1x9", "a\xC2\x9Bz \u202Eup\u202C\n",
      "+---------+\n|a?z up   |\n+---------+\n1x9, unbalance 27\n" },
    { "--box 1x9", "\n\n", "" },
    { "--box 1x20", "Subject: x\n\n> " PROSE "\n" PROSE "\n" PROSE "-- \n" PROSE,
      "1x20, unbalance -1: needs 3 lines\n\n1x20, unbalance -1: needs 3 lines\n" },
};

START_TEST(draws_boxes)
{
    assert_output(previews[_i].arguments, previews[_i].input, previews[_i].expected);
}
END_TEST

void
preview_tests(TCase *tests)
{
    add_table(tests, draws_boxes, previews);
}
