#include "base/quote.h"
#include "support/support.h"

static const struct {
    const char *text;
    size_t mark, lookalike;
} starts[] = {
    { "> a", 1, 1 },       { ">a", 1, 1 },     { "| a", 1, 1 },       { "|a b|", 1, 1 },
    { "JD> a", 3, 3 },     { "jd>> a", 3, 3 }, { "JD>Hello", 3, 3 },  { "jd>", 3, 3 },
    { "File>Open", 0, 5 }, { "n>0", 0, 2 },    { "A>B", 0, 2 },       { "GDP>100", 0, 4 },
    { "|x| is", 0, 1 },    { "a| b", 0, 0 },   { "sqlite> a", 0, 0 },
};

START_TEST(tells_a_mark_from_a_word)
{
    const MjSpan text = mj_span_of(starts[_i].text);

    ck_assert_uint_eq(mj_quote_mark_length(text), starts[_i].mark);
    ck_assert_uint_eq(mj_lookalike_mark_length(text), starts[_i].lookalike);
}
END_TEST

START_TEST(counts_neither_quotes_nor_blanks)
{
    ck_assert_int_eq(mj_count_word_bytes(mj_span_of("> ab  c\n>> d\r\n")), 4);
}
END_TEST

void
quote_tests(TCase *tests)
{
    add_table(tests, tells_a_mark_from_a_word, starts);
    tcase_add_test(tests, counts_neither_quotes_nor_blanks);
}
