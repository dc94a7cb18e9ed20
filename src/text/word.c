#include "text/word.h"

#include "base/ascii.h"
#include "text/unicode.h"

enum {
    FIRST_ARROW = 0x2190,
    LAST_GEOMETRIC_SHAPE = 0x25FF,
    MAX_SMILEY_BYTES = 4,
    /* Longer than any German compound; such a run of letters is data. */
    MAX_ASCII_LETTERS = 40,
};

bool
mj_word_is_link(MjSpan word)
{
    const char *at = memchr(word.data, '@', word.len);

    if (at != NULL && at != word.data)
        return mj_span_has_byte(mj_span_between(at, mj_span_end(word)), '.');
    return mj_span_has(word, "://") || mj_span_has(mj_span_head(word, strlen("<www.")), "www.");
}

static bool
is_smiley(MjSpan word)
{
    return word.len > 1 && word.len <= MAX_SMILEY_BYTES && mj_is_one_of(word.data[0], ":;=") &&
           mj_is_one_of(mj_span_last(word), "()DPp/|");
}

/* WORD without the quotes, brackets, emphasis and stops around it. */
static MjSpan
strip_punctuation(MjSpan word)
{
    word = mj_span_skip(word, mj_span_run(word, "\"'`([*_"));
    while (mj_is_one_of(mj_span_last(word), ".,;:!?\"'`)]*_"))
        word.len--;
    return word;
}

static MjWordKind
kind_of_core(MjSpan core)
{
    size_t letters = 0;
    bool digits = false;
    bool technical = false;

    for (size_t i = 0; i < core.len; i++) {
        const char c = core.data[i];
        const char next = mj_span_at(core, i + 1);

        if (g_ascii_isalpha(c))
            letters++;
        else if (g_ascii_isdigit(c))
            digits = true;
        else if (mj_is_one_of(c, "{}=;<>|^") || (c == '(' && next != 's') ||
                 (c == ':' && next == c))
            return MJ_WORD_CODE;
        else if (mj_is_one_of(c, "_\\$#@[*~:+%") || (c == '/' && i == 0))
            technical = true;
        else if (c == '.' || c == '/')
            technical |= letters > 1 && g_ascii_isalnum(next) && core.data[i - 1] != '.';
    }
    if (letters == 0)
        return MJ_WORD_NEUTRAL;
    if (technical || letters > MAX_ASCII_LETTERS || core.data[0] == '-')
        return MJ_WORD_TECHNICAL;
    return digits ? MJ_WORD_NEUTRAL : MJ_WORD_PLAIN;
}

/* Any character beyond ASCII counts as a letter, save those made for drawing. That keeps the
 * verdict the same when an 8-bit code page was guessed wrong. */
static size_t
count_foreign_letters(MjSpan word)
{
    size_t letters = 0;

    for (const char *p = word.data; p < mj_span_end(word); p = g_utf8_next_char(p)) {
        const gunichar c = mj_first_char(mj_span_between(p, mj_span_end(word)));

        letters += c > G_MAXINT8 && (c < FIRST_ARROW || c > LAST_GEOMETRIC_SHAPE);
    }
    return letters;
}

MjWordKind
mj_word_kind(MjSpan word)
{
    const MjSpan core = strip_punctuation(word);
    const size_t letters = mj_ascii_letters(core);

    if (letters == core.len && letters > 0 && letters <= MAX_ASCII_LETTERS)
        return MJ_WORD_PLAIN;

    const size_t foreign = count_foreign_letters(core);

    if (foreign > 0 && 2 * foreign > (size_t)g_utf8_strlen(core.data, (gssize)core.len))
        return MJ_WORD_PLAIN;
    if (mj_word_is_link(word) || is_smiley(word))
        return MJ_WORD_NEUTRAL;

    const MjWordKind kind = kind_of_core(core);

    return kind == MJ_WORD_NEUTRAL && foreign > 0 ? MJ_WORD_PLAIN : kind;
}

MjCase
mj_word_case(MjSpan word)
{
    if (g_ascii_isalpha(mj_span_at(word, 0)))
        return g_ascii_isupper(word.data[0]) ? MJ_CASE_UPPER : MJ_CASE_LOWER;
    for (const char *p = word.data; p < mj_span_end(word); p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);

        if (g_unichar_islower(c))
            return MJ_CASE_LOWER;
        if (g_unichar_isupper(c))
            return MJ_CASE_UPPER;
        if (!g_unichar_ispunct(c))
            break;
    }
    return MJ_CASE_NONE;
}

static bool
is_closer(gunichar c)
{
    const GUnicodeType type = g_unichar_type(c);

    return type == G_UNICODE_CLOSE_PUNCTUATION || type == G_UNICODE_FINAL_PUNCTUATION ||
           type == G_UNICODE_INITIAL_PUNCTUATION || c == '"' || c == '\'' || c == '*' || c == '_';
}

bool
mj_word_ends_sentence(MjSpan word)
{
    if (mj_is_one_of(mj_span_last(word), ".!?:") || is_smiley(word))
        return true;
    if (g_ascii_isalnum(mj_span_last(word)) || mj_span_last(word) == ',')
        return false;
    while (word.len > 0 && is_closer(mj_last_char(word)))
        word = mj_span_between(word.data, g_utf8_prev_char(mj_span_end(word)));
    return word.len > 0 && g_utf8_strchr(".!?:…。．！？：؟۔।։።", -1, mj_last_char(word)) != NULL;
}

bool
mj_word_is_hyphenated(MjSpan word)
{
    return mj_span_last(word) == '-' &&
           g_unichar_isalpha(mj_last_char(mj_span_head(word, word.len - 1)));
}
