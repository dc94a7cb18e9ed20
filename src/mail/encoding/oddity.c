#include "mail/encoding/oddity.h"

enum { MOST_ACCENTS_IN_A_ROW = 3, LONGEST_STRAY_RUN = 5, LONGEST_WORD = 30 };

typedef struct {
    size_t ascii_letters, high, high_letters;
    size_t accents_in_a_row, high_in_a_row, longest_run;
    GUnicodeScript script; /* of its last letter */
    bool is_odd;
} Word;

static bool
is_high(gunichar c)
{
    return c > G_MAXINT8;
}

/* What does not touch a letter in ordinary writing. Quotes and dashes do. */
static bool
is_symbol(gunichar c)
{
    static const char punctuation[] = "«»‹›‘’‚“”„–—―…¡¿·،؛؟־׳״";

    return is_high(c) && (g_unichar_ispunct(c) || g_unichar_type(c) == G_UNICODE_OTHER_NUMBER) &&
           g_utf8_strchr(punctuation, -1, c) == NULL;
}

static bool
is_odd_pair(gunichar left, gunichar right)
{
    if (!is_high(left) && !is_high(right))
        return false;
    if (g_unichar_isalpha(left) && g_unichar_isalpha(right))
        return g_unichar_get_script(left) != g_unichar_get_script(right) ||
               (g_unichar_islower(left) && g_unichar_isupper(right));
    if (is_high(left) && is_high(right))
        return left != right && (is_symbol(left) || is_symbol(right));
    return (is_symbol(left) && g_unichar_isalpha(right)) ||
           (g_unichar_isalpha(left) && is_symbol(right));
}

static void
add_character(Word *word, gunichar previous, gunichar c)
{
    const bool is_high_letter = is_high(c) && g_unichar_isalpha(c);

    if (is_high_letter)
        word->script = g_unichar_get_script(c);
    word->ascii_letters += !is_high(c) && g_unichar_isalpha(c);
    word->high += is_high(c);
    word->high_letters += is_high_letter;
    word->high_in_a_row = is_high(c) ? word->high_in_a_row + 1 : 0;
    word->longest_run = MAX(word->longest_run, word->high_in_a_row);
    word->accents_in_a_row =
        is_high_letter && word->script == G_UNICODE_SCRIPT_LATIN ? word->accents_in_a_row + 1 : 0;
    word->is_odd |= is_odd_pair(previous, c) || word->accents_in_a_row > MOST_ACCENTS_IN_A_ROW ||
                    (is_high(c) && g_unichar_iscntrl(c));
}

static void
add_word(MjOddity *oddity, const Word *word)
{
    const bool is_latin = word->high_letters == 0 || word->script == G_UNICODE_SCRIPT_LATIN;
    const bool is_all_accents = is_latin && word->high_letters > 1 && word->ascii_letters == 0;
    const bool is_too_long =
        word->high_letters > LONGEST_WORD && word->script != G_UNICODE_SCRIPT_THAI;
    const bool is_foreign =
        word->high > MAX(word->ascii_letters, 1) || word->longest_run > LONGEST_STRAY_RUN;

    oddity->all += word->high;
    oddity->latin += is_latin ? word->high : 0;
    if (word->is_odd || is_all_accents || is_too_long) {
        oddity->odd += word->high;
        oddity->foreign += is_foreign ? word->high : 0;
        oddity->foreign_words += is_foreign;
    } else {
        oddity->accented_words += word->high_letters > 0 && word->ascii_letters > 2 * word->high;
    }
}

MjOddity
mj_weigh_oddity(const char *words)
{
    MjOddity oddity = { 0 };
    Word word = { 0 };
    gunichar previous = ' ';

    for (const char *p = words; *p != '\0'; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);

        if (g_unichar_isspace(c)) {
            add_word(&oddity, &word);
            word = (Word){ 0 };
        } else {
            add_character(&word, previous, c);
        }
        oddity.private_use += g_unichar_type(c) == G_UNICODE_PRIVATE_USE;
        previous = g_unichar_isspace(c) ? ' ' : c;
    }
    add_word(&oddity, &word);
    return oddity;
}
