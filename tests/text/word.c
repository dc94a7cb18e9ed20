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
    { "1024", MJ_WORD_NUMBER, MJ_WORD_DATE },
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
    { "somethinx", MJ_WORD_PLAIN, MJ_WORD_COMMON }, /* its first eight bytes are in the lexicon */
    { "somethin", MJ_WORD_PLAIN, MJ_WORD_COMMON },
    { "something", MJ_WORD_PERSONAL | MJ_WORD_LOWER, 0 },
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

/* Simple words are read by a short cut, which a quotation mark in front closes. */
START_TEST(a_simple_word_has_the_traits_of_any_other)
{
    static const char *const simple[] = {
        "a",        "I",        "the",        "The",           "Dr.",  "though,",
        "Regards,", "anything", "Something.", "unfortunately", "ferry"
    };

    for (size_t i = 0; i < G_N_ELEMENTS(simple); i++) {
        g_autofree char *quoted = g_strconcat("\"", simple[i], NULL);
        MjWord word, other;

        mj_words_read(&word, mj_span_of(simple[i]), 0, false);
        mj_words_read(&other, mj_span_of(quoted), 0, false);
        ck_assert_msg((word.traits | MJ_WORD_PUNCTUATED | MJ_WORD_SPECIAL) == other.traits, "%s",
                      simple[i]);
    }
}
END_TEST

/* Eight bytes are tested at once, so each byte is tried at each place. The text has no NUL at its
 * end, so that the sanitizer sees any byte that is read past it. */
START_TEST(a_word_of_small_letters_ends_at_any_other_byte)
{
    for (size_t len = 1; len <= 20; len++) {
        for (size_t place = 0; place < len; place++) {
            for (int byte = '!'; byte <= '~'; byte++) {
                g_autofree char *data = memset(g_malloc(len), 'q', len);
                MjWord word;

                data[place] = (char)byte;
                if (mj_words_read(&word, (MjSpan){ data, len }, 0, false) != 1 ||
                    word.text.len != len ||
                    !(word.traits & MJ_WORD_PUNCTUATED) != !!g_ascii_isalnum(byte))
                    ck_abort_msg("%.*s", (int)len, data);
            }
        }
    }
}
END_TEST

void
word_tests(TCase *tests)
{
    add_table(tests, reads_a_word, words);
    tcase_add_test(tests, a_simple_word_has_the_traits_of_any_other);
    tcase_add_test(tests, a_word_of_small_letters_ends_at_any_other_byte);
}
