#include "mail/encoding/guess.h"

#include <uchardet.h>

#include "base/ascii.h"
#include "mail/encoding/charset.h"
#include "mail/encoding/garbling.h"

#define LATIN_1 "iso-8859-1"
#define NO_BREAK_SPACE "\xA0"
#define LETTER_OR_FIRST_BYTE "\xE1"

enum {
    SAMPLE_BYTES = 32 * 1024,
    LOWEST_SECOND_BYTE = 0x40,
    /* With fewer, uchardet takes one double-byte charset for another. */
    FEWEST_DOUBLE_BYTE_CHARACTERS = 10,
    CHARACTERS_PER_STRAY = 8,
    ACCENTED_WORDS_PER_MISREAD = 2,
    SOUND_BYTES_PER_BROKEN = 4,
};

static bool
is_white_space(char byte)
{
    return mj_is_one_of(byte, " \t\r\n");
}

/* The words that are not ASCII, each followed by a space. Quote marks and indents are left out,
 * since setting the text moves them. */
static GString *
take_sample(MjSpan bytes)
{
    GString *sample = g_string_new(NULL);

    for (size_t start;
         sample->len < SAMPLE_BYTES && (start = mj_ascii_length(bytes)) < bytes.len;) {
        while (start > 0 && !is_white_space(bytes.data[start - 1]))
            start--;
        bytes = mj_span_skip(bytes, start);
        bytes = mj_span_skip(bytes, mj_span_run(bytes, ">|" NO_BREAK_SPACE));

        size_t len = 0;

        while (len < bytes.len && !is_white_space(bytes.data[len]))
            len++;
        if (mj_ascii_length(mj_span_head(bytes, len)) < len)
            g_string_append_c(g_string_append_len(sample, bytes.data, (gssize)len), ' ');
        bytes = mj_span_skip(bytes, len);
    }
    return sample;
}

static char *
ask_uchardet(MjSpan sample)
{
    uchardet_t detector = uchardet_new();

    uchardet_handle_data(detector, sample.data, MIN(sample.len, SAMPLE_BYTES));
    uchardet_data_end(detector);

    char *name = g_strdup(uchardet_get_charset(detector));

    uchardet_delete(detector);
    return name;
}

/* Whether each byte outside ASCII could start a double-byte character, or end one. */
static bool
comes_in_pairs(MjSpan sample)
{
    while ((sample = mj_span_skip(sample, mj_ascii_length(sample))).len > 0) {
        if ((unsigned char)mj_span_at(sample, 1) < LOWEST_SECOND_BYTE)
            return false;
        sample = mj_span_skip(sample, 2);
    }
    return true;
}

/* UTF-8 with a few broken characters would pass for a code page. */
static bool
is_mostly_utf8(MjSpan sample)
{
    size_t sound = 0;
    size_t broken = 0;

    while ((sample = mj_span_skip(sample, mj_ascii_length(sample))).len > 0) {
        const bool is_sound =
            g_unichar_validate(g_utf8_get_char_validated(sample.data, (gssize)sample.len));
        const size_t len = is_sound ? (size_t)(g_utf8_next_char(sample.data) - sample.data) : 1;

        if (is_sound)
            sound += len;
        else
            broken += len;
        sample = mj_span_skip(sample, len);
    }
    return sound > SOUND_BYTES_PER_BROKEN * broken;
}

/* Comparing the counts of bytes and characters would not do: Windows-1258 is a code page, but its
 * converter joins a letter and its accent. */
static bool
is_double_byte(const char *charset)
{
    g_auto(MjDecoded) decoded = { 0 };

    return !mj_charset_decode(&decoded, mj_span_of(LETTER_OR_FIRST_BYTE), charset, NULL);
}

typedef struct {
    bool decodes;
    size_t double_byte_characters;
    MjGarbling garbling;
} Reading;

static Reading
read_as(MjSpan sample, const char *charset)
{
    g_auto(MjDecoded) decoded = { 0 };

    if (*charset == '\0' || !mj_charset_decode(&decoded, sample, charset, NULL))
        return (Reading){ 0 };

    const size_t characters = (size_t)g_utf8_strlen(decoded.text.data, -1);

    return (Reading){ true, is_double_byte(charset) ? sample.len - characters : 0,
                      mj_measure_garbling(decoded.text.data) };
}

/* Mail in Spanish, say, may still hold a drawing or quote some garbled text. */
static bool
is_plainly_latin(MjGarbling garbling)
{
    return garbling.accented_words >= ACCENTED_WORDS_PER_MISREAD * MAX(garbling.misread_words, 1);
}

/* If the bytes could also be double-byte text, the code page must give Latin words, none of them
 * misread: a few Chinese characters that are read as Cyrillic may well look like a word. */
static bool
is_sound_code_page(Reading reading, MjSpan sample)
{
    const MjGarbling garbling = reading.garbling;

    if (!reading.decodes)
        return false;
    if (comes_in_pairs(sample))
        return garbling.misread == 0 && garbling.latin == garbling.all;
    return garbling.misread * CHARACTERS_PER_STRAY <= garbling.all || is_plainly_latin(garbling);
}

/* Big5 can be read as GB 18030, but then common characters fall to private use. */
static bool
is_sound_double_byte(Reading reading)
{
    return reading.double_byte_characters >= FEWEST_DOUBLE_BYTE_CHARACTERS &&
           reading.garbling.private_use == 0;
}

static char *
guess_from(MjSpan sample)
{
    g_autofree char *name = ask_uchardet(sample);
    const Reading named = read_as(sample, name);
    const Reading latin = read_as(sample, LATIN_1);
    const bool is_latin_sound = is_sound_code_page(latin, sample);

    if (named.double_byte_characters > 0 && !is_latin_sound)
        return is_sound_double_byte(named) ? g_steal_pointer(&name) : NULL;
    if (named.double_byte_characters == 0 && is_sound_code_page(named, sample) &&
        (!is_latin_sound || named.garbling.garbled <= latin.garbling.garbled))
        return g_steal_pointer(&name);
    return is_latin_sound ? g_strdup(LATIN_1) : NULL;
}

char *
mj_guess_charset(MjSpan bytes)
{
    g_autoptr(GString) words = take_sample(bytes);
    const MjSpan sample = mj_span_of_string(words);

    return is_mostly_utf8(sample) ? NULL : guess_from(sample);
}

bool
mj_guesses_alike(MjSpan a, MjSpan b)
{
    g_autoptr(GString) first = take_sample(a);
    g_autoptr(GString) second = take_sample(b);

    return g_string_equal(first, second);
}

bool
mj_could_be_latin_1(MjSpan bytes)
{
    g_autoptr(GString) sample = take_sample(bytes);
    const MjGarbling garbling = read_as(mj_span_of_string(sample), LATIN_1).garbling;
    const bool is_too_little_to_tell = garbling.misread < 2 * (size_t)FEWEST_DOUBLE_BYTE_CHARACTERS;

    return is_too_little_to_tell || 2 * garbling.misread < garbling.all;
}
