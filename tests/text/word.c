#include "support/support.h"

static const struct {
    const char *word;
    MjTraits has, lacks;
} words[] = {
    { "(isn't),", MJ_WORD_PLAIN | MJ_WORD_COMMON | MJ_WORD_COMMA, MJ_WORD_STOP },
    { "«déjà»", MJ_WORD_PLAIN | MJ_WORD_LOWER, MJ_WORD_COMMON },
    { "“Élan", MJ_WORD_CAPITAL, MJ_WORD_LOWER },
    { "паром.", MJ_WORD_PLAIN | MJ_WORD_STOP, MJ_WORD_SPACELESS },
    { "です。", MJ_WORD_SPACELESS | MJ_WORD_STOP, MJ_WORD_LOWER | MJ_WORD_CAPITAL },
    { "six.\"", MJ_WORD_STOP | MJ_WORD_PUNCTUATED, 0 },
    { "thus:", MJ_WORD_COLON, MJ_WORD_STOP },
    { "NOON", MJ_WORD_SHOUTED, MJ_WORD_PUNCTUATED | MJ_WORD_NON_ASCII },
    { "and/or", MJ_WORD_PLAIN, MJ_WORD_PATH },
    { "e.g.", MJ_WORD_PLAIN, MJ_WORD_IDENTIFIER },
    { "boat(s)", MJ_WORD_PLAIN, MJ_WORD_CODE },
    { ":-)", MJ_WORD_STOP, MJ_WORD_SYMBOL },
    { "12.50", MJ_WORD_NUMBER, MJ_WORD_DATE },
    { "2026-01-05", MJ_WORD_DATE, MJ_WORD_TIME },
    { "09:14", MJ_WORD_TIME, MJ_WORD_DATE },
    { "https://example.org/?a=b", MJ_WORD_LINK, MJ_WORD_CODE },
    { "<a@example.org>", MJ_WORD_ADDRESS, MJ_WORD_CODE },
    { "/usr/lib/x.so", MJ_WORD_PATH, MJ_WORD_PLAIN },
    { "--all", MJ_WORD_OPTION, MJ_WORD_PLAIN },
    { "max_gap", MJ_WORD_IDENTIFIER, MJ_WORD_PLAIN },
    { "maxGap", MJ_WORD_IDENTIFIER, MJ_WORD_PLAIN },
    { "a[i]=0;", MJ_WORD_CODE, MJ_WORD_PLAIN },
    { "=>", MJ_WORD_SYMBOL, MJ_WORD_CODE },
    { "a\rb", MJ_WORD_CONTROL, 0 },
    { "Wir", MJ_WORD_PERSONAL | MJ_WORD_COMMON, 0 },
    { "Saludos,", MJ_WORD_COURTESY, MJ_WORD_COMMON },
    { "écrit", MJ_WORD_WROTE, 0 },
    { "Something", MJ_WORD_PERSONAL | MJ_WORD_CAPITAL, MJ_WORD_SHOUTED },
    { "SOMETHING", MJ_WORD_PERSONAL | MJ_WORD_SHOUTED, 0 },
    { "(something)", MJ_WORD_PERSONAL | MJ_WORD_LOWER, 0 },
    { "somethings", MJ_WORD_PLAIN, MJ_WORD_COMMON },
    { "I", MJ_WORD_PERSONAL | MJ_WORD_CAPITAL, MJ_WORD_SHOUTED },
    { "OK,", MJ_WORD_SHOUTED | MJ_WORD_COMMA, 0 },
    { "ÜBER", MJ_WORD_COMMON | MJ_WORD_NON_ASCII, MJ_WORD_PUNCTUATED },
    { "sxmething", MJ_WORD_PLAIN, MJ_WORD_COMMON }, /* it has the hash of `something` */
    { "Когда", MJ_WORD_COMMON | MJ_WORD_CAPITAL, 0 },
    { "Олег", MJ_WORD_PLAIN, MJ_WORD_COMMON | MJ_WORD_EVERYDAY },
    { "ўжо", MJ_WORD_COMMON, MJ_WORD_EVERYDAY },
    { "přístav", MJ_WORD_EVERYDAY, MJ_WORD_COMMON },
    { "flush()", MJ_WORD_IDENTIFIER, MJ_WORD_CODE },
    { "🎉", MJ_WORD_SYMBOL, MJ_WORD_PLAIN },
    { "下午6:10<a@example.org>", MJ_WORD_TIME | MJ_WORD_ADDRESS, MJ_WORD_DATE },
    { "sudo", MJ_WORD_COMMAND, MJ_WORD_COMMON },
};

START_TEST(reads_a_word)
{
    MjWord word;

    ck_assert(mj_words_read(&word, mj_span_of(words[_i].word), 0, false) == 1);
    ck_assert_msg((word.traits & (words[_i].has | words[_i].lacks)) == words[_i].has,
                  "%s: %" G_GINT64_MODIFIER "x", words[_i].word, word.traits);
}
END_TEST

void
word_tests(TCase *tests)
{
    add_table(tests, reads_a_word, words);
}
