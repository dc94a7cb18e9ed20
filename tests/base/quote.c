#include "base/quote.h"
#include "support/support.h"

static const struct {
    const char *text;
    size_t mark, lookalike;
} starts[] = {
    { "> a", 1, 1 },
    { ">a", 1, 1 },
    { "| a", 1, 1 },
    { "|a b|", 1, 1 },
    { "JD> a", 3, 3 },
    { "jd>> a", 3, 3 },
    { "JD>Hello", 3, 3 },
    { "jd>", 3, 3 },
    { "File>Open", 0, 5 },
    { "n>0", 0, 2 },
    { "A>B", 0, 2 },
    { "GDP>100", 0, 4 },
    { "|x| is", 0, 1 },
    { "a| b", 0, 0 },
    { "sqlite> a", 0, 0 },
    { "Robin> a", 6, 6 },
    { "Robin>> a", 6, 6 },
    { "Robin>a", 0, 6 },
    { "DISKPART> a", 0, 9 },
    { "Robin Ash> a", 0, 0 },
    { "ENRON.com> a", 0, 0 },
    { "Jürgen> a", 0, 8 },
    { "Jean-Luc> a", 0, 9 },
    { "Maximilianeum> a", 0, 14 },
    { "张三> a", 0, 7 },
    { "Go-> a", 0, 0 },
    { "→> a", 0, 0 },
    { ": a", 1, 1 },
    { ":", 1, 1 },
    { ":> a", 1, 1 },
    { ":: a", 0, 2 },
    { ":-)", 0, 1 },
    { "::1", 0, 2 },
    { "a: b", 0, 0 },
};

START_TEST(tells_a_mark_from_a_word)
{
    const MjSpan text = mj_span_of(starts[_i].text);

    ck_assert_uint_eq(mj_quote_mark_length(text), starts[_i].mark);
    ck_assert_uint_eq(mj_lookalike_mark_length(text), starts[_i].lookalike);
}
END_TEST

static const struct {
    const char *line;
    bool alone, among_quotes; /* whether it is doubtful */
} quotes[] = {
    { ": a", true, false },        { "> : a", true, false },  { "|a b|", true, true },
    { "> Tools> a", true, false }, { "a", false, false },     { "> a", false, false },
    { ">a", false, false },        { "| a", false, false },   { "JD> a", false, false },
    { ": > a", false, false },     { ": : a", false, false },
};

START_TEST(doubts_some_marks)
{
    const MjQuoted parts = mj_split_quote(mj_span_of(quotes[_i].line));
    const MjSpan indent = mj_span_between(mj_span_end(parts.quote), parts.text.data);

    ck_assert(mj_is_doubtful_quote(parts.quote, indent, false) == quotes[_i].alone);
    ck_assert(mj_is_doubtful_quote(parts.quote, indent, true) == quotes[_i].among_quotes);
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
    add_table(tests, doubts_some_marks, quotes);
    tcase_add_test(tests, counts_neither_quotes_nor_blanks);
}
