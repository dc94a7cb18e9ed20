#include "mail/encoding/garbling.h"

enum { MOST_ACCENTS_IN_A_ROW = 3, MOST_STRAYS_IN_A_ROW = 5, LONGEST_WORD = 30 };

typedef struct {
    size_t ascii_letters, other_letters;
    size_t non_ascii; /* letters or not */
    size_t accents_in_a_row, non_ascii_in_a_row, most_in_a_row;
    GUnicodeScript script; /* of its last letter */
    bool is_garbled;
} Word;

static bool
is_non_ascii(gunichar c)
{
    return c > G_MAXINT8;
}

/* A sign such as © or ¾, which ordinary writing does not put beside a letter. */
static bool
is_symbol(gunichar c)
{
    static const char punctuation[] = "«»‹›‘’‚“”„–—―…¡¿·،؛؟־׳״";

    return is_non_ascii(c) &&
           (g_unichar_ispunct(c) || g_unichar_type(c) == G_UNICODE_OTHER_NUMBER) &&
           g_utf8_strchr(punctuation, -1, c) == NULL;
}

static bool
is_unlikely_pair(gunichar left, gunichar right)
{
    if (!is_non_ascii(left) && !is_non_ascii(right))
        return false;
    if (g_unichar_isalpha(left) && g_unichar_isalpha(right))
        return g_unichar_get_script(left) != g_unichar_get_script(right) ||
               (g_unichar_islower(left) && g_unichar_isupper(right));
    if (is_non_ascii(left) && is_non_ascii(right))
        return left != right && (is_symbol(left) || is_symbol(right));
    return (is_symbol(left) && g_unichar_isalpha(right)) ||
           (g_unichar_isalpha(left) && is_symbol(right));
}

static void
add_character(Word *word, gunichar previous, gunichar c)
{
    const bool is_other_letter = is_non_ascii(c) && g_unichar_isalpha(c);

    if (is_other_letter)
        word->script = g_unichar_get_script(c);
    word->ascii_letters += !is_non_ascii(c) && g_unichar_isalpha(c);
    word->non_ascii += is_non_ascii(c);
    word->other_letters += is_other_letter;
    word->non_ascii_in_a_row = is_non_ascii(c) ? word->non_ascii_in_a_row + 1 : 0;
    word->most_in_a_row = MAX(word->most_in_a_row, word->non_ascii_in_a_row);
    word->accents_in_a_row =
        is_other_letter && word->script == G_UNICODE_SCRIPT_LATIN ? word->accents_in_a_row + 1 : 0;
    word->is_garbled |= is_unlikely_pair(previous, c) ||
                        word->accents_in_a_row > MOST_ACCENTS_IN_A_ROW ||
                        (is_non_ascii(c) && g_unichar_iscntrl(c));
}

static void
add_word(MjGarbling *garbling, const Word *word)
{
    const bool is_latin = word->other_letters == 0 || word->script == G_UNICODE_SCRIPT_LATIN;
    const bool is_all_accents = is_latin && word->other_letters > 1 && word->ascii_letters == 0;
    const bool is_too_long =
        word->other_letters > LONGEST_WORD && word->script != G_UNICODE_SCRIPT_THAI;
    const bool is_misread =
        word->non_ascii > MAX(word->ascii_letters, 1) || word->most_in_a_row > MOST_STRAYS_IN_A_ROW;

    garbling->all += word->non_ascii;
    garbling->latin += is_latin ? word->non_ascii : 0;
    if (word->is_garbled || is_all_accents || is_too_long) {
        garbling->garbled += word->non_ascii;
        garbling->misread += is_misread ? word->non_ascii : 0;
        garbling->misread_words += is_misread;
    } else {
        garbling->accented_words +=
            word->other_letters > 0 && word->ascii_letters > 2 * word->non_ascii;
    }
}

MjGarbling
mj_measure_garbling(const char *words)
{
    MjGarbling garbling = { 0 };
    Word word = { 0 };
    gunichar previous = ' ';

    for (const char *p = words; *p != '\0'; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);

        if (g_unichar_isspace(c)) {
            add_word(&garbling, &word);
            word = (Word){ 0 };
        } else {
            add_character(&word, previous, c);
        }
        garbling.private_use += g_unichar_type(c) == G_UNICODE_PRIVATE_USE;
        previous = g_unichar_isspace(c) ? ' ' : c;
    }
    add_word(&garbling, &word);
    return garbling;
}
