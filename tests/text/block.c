#include "support/support.h"

START_TEST(measures_rows_and_words)
{
    g_autoptr(MjBlock) block = classify("> The café  costs 12 in f(x);\n>\tsrc/main.c 東京\n");
    const MjRow *rows = block->rows;

    ck_assert(block->row_count == 2 && block->word_count == 8);
    ck_assert(rows[0].margin == 2 && rows[0].columns == 29 && rows[0].widest_gap == 2);
    ck_assert(rows[0].tally.plain == 4 && rows[0].tally.neutral == 1 && rows[0].tally.code == 1);
    ck_assert(rows[1].margin == 8 && rows[1].columns == 23 && rows[1].has_spaceless);
    assert_span(mj_row_word(block, rows, 1), "café");
}
END_TEST

START_TEST(knows_a_padded_row)
{
    g_autoptr(MjBlock) block = classify("one  two  three\nfour five seven\nsix  ten\n");

    ck_assert(mj_row_is_padded(block, 0));
    ck_assert(!mj_row_is_padded(block, 1) && !mj_row_is_padded(block, 2));
}
END_TEST

void
block_tests(TCase *tests)
{
    tcase_add_test(tests, measures_rows_and_words);
    tcase_add_test(tests, knows_a_padded_row);
}
