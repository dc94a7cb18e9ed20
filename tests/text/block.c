#include "support/support.h"

START_TEST(measures_rows_and_words)
{
    g_auto(MjBlock) block = read_block("> The café  costs 12 in f(x);\n>\tsrc/main.c 東京\n");
    const MjRow *rows = block.rows;

    ck_assert(block.row_count == 2 && block.word_count == 8);
    ck_assert(rows[0].margin == 2 && rows[0].columns == 29 && rows[0].has_wide_gap);
    ck_assert(rows[0].tally.plain == 4 && rows[0].tally.numbers == 1 &&
              rows[0].tally.technical == 1);
    ck_assert(rows[1].margin == 8 && rows[1].indent == 6 && rows[1].columns == 23);
    ck_assert(rows[1].traits & MJ_WORD_SPACELESS && !rows[1].has_wide_gap);
    assert_span(rows[0].words[1].text, "café");
}
END_TEST

START_TEST(a_summary_does_not_show_the_line_breaks)
{
    g_auto(MjBlock) unset = read_block(PROSE);
    g_auto(MjBlock) set = read_block(PROSE_AT_20);
    const MjSummary before = mj_block_summary(&unset);
    const MjSummary after = mj_block_summary(&set);

    ck_assert_mem_eq(&before.tally, &after.tally, sizeof before.tally);
    ck_assert(before.tally.all == 12 && before.ending == after.ending);
}
END_TEST

void
block_tests(TCase *tests)
{
    tcase_add_test(tests, measures_rows_and_words);
    tcase_add_test(tests, a_summary_does_not_show_the_line_breaks);
}
