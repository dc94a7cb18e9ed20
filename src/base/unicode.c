#include "base/unicode.h"

#include <unigbrk.h>
#include <unilbrk.h>
#include <uniwidth.h>

enum {
    SOFT_HYPHEN = 0xAD,
    FIRST_COMBINING_MARK = 0x300,
    ZERO_WIDTH_SPACE = 0x200B,
    FIRST_CJK = 0x2E80,
    IDEOGRAPHIC_SPACE = 0x3000,
    EMOJI_SELECTOR = 0xFE0F,
    FIRST_EMOJI = 0x1F000,
    WIDE = 2,
    /* “……” and the like: the marks that may lie between two ideographs. */
    MAX_SHARED_MARKS = 4,
};

static size_t
char_width(gunichar c)
{
    /* Terminals give the soft hyphen a column too. */
    return c < FIRST_COMBINING_MARK ? 1 : (size_t)MAX(uc_width(c, "UTF-8"), 0);
}

static size_t
width_by_cluster(MjSpan text)
{
    g_autofree char *starts = g_malloc(text.len);
    size_t total = 0;
    size_t cluster = 0;

    u8_grapheme_breaks((const uint8_t *)text.data, text.len, starts);
    for (const char *p = text.data; p < mj_span_end(text); p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);

        if (starts[p - text.data]) {
            total += cluster;
            cluster = 0;
        }
        cluster = c == EMOJI_SELECTOR ? WIDE : MIN(cluster + char_width(c), WIDE);
    }
    return total + cluster;
}

size_t
mj_text_width(MjSpan text)
{
    size_t total = 0;

    for (const char *p = text.data; p < mj_span_end(text); p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        const size_t width = char_width(c);

        if (width == 0 || c >= FIRST_EMOJI)
            return width_by_cluster(text);
        total += width;
    }
    return total;
}

/* The length of the colour code (ECMA-48, SGR) that TEXT starts with, or 0. */
static size_t
colour_code_length(MjSpan text)
{
    const size_t len = strlen("\x1B[") + mj_span_run(mj_span_skip(text, 2), "0123456789;:");

    return mj_span_starts(text, "\x1B[") && mj_span_at(text, len) == 'm' ? len + 1 : 0;
}

GString *
mj_as_shown(MjSpan word)
{
    GString *shown = g_string_sized_new(word.len);

    while (word.len > 0) {
        const MjSpan rest = mj_without_first_char(word);

        if (colour_code_length(word) > 0) {
            word = mj_span_skip(word, colour_code_length(word));
        } else if (rest.len > 1 && rest.data[0] == '\b' && !g_ascii_iscntrl(word.data[0])) {
            word = mj_span_skip(rest, 1);
        } else {
            mj_span_append(shown, mj_span_between(word.data, rest.data));
            word = rest;
        }
    }
    return shown;
}

bool
mj_is_spaceless(gunichar c)
{
    if (c < FIRST_CJK)
        return false;
    switch (g_unichar_get_script(c)) {
    case G_UNICODE_SCRIPT_HAN:
    case G_UNICODE_SCRIPT_HIRAGANA:
    case G_UNICODE_SCRIPT_KATAKANA:
    case G_UNICODE_SCRIPT_BOPOMOFO:
        return true;
    case G_UNICODE_SCRIPT_HANGUL:
        return false;
    default: /* their punctuation and the full-width forms, but not emoji */
        return c < FIRST_EMOJI && g_unichar_iswide(c);
    }
}

size_t
mj_count_spaceless(MjSpan text)
{
    size_t count = 0;

    for (const char *p = text.data; p < mj_span_end(text); p = g_utf8_next_char(p))
        count += mj_is_spaceless(g_utf8_get_char(p)) || g_utf8_get_char(p) == ZERO_WIDTH_SPACE;
    return count;
}

/* Curly quotes, dashes and the ellipsis serve Chinese and English alike. */
static bool
is_shared_mark(gunichar c)
{
    return c > SOFT_HYPHEN && c < FIRST_CJK && g_unichar_ispunct(c);
}

/* Thai, Lao, Khmer and Burmese put no space between words. */
static bool
needs_dictionary(gunichar c)
{
    return c > G_MAXINT8 && g_unichar_break_type(c) == G_UNICODE_BREAK_COMPLEX_CONTEXT;
}

bool
mj_joins_tightly(MjSpan left, MjSpan right)
{
    if ((unsigned char)mj_span_at(right, 0) <= G_MAXINT8)
        return false;
    if (mj_last_char(left) == ZERO_WIDTH_SPACE)
        return needs_dictionary(mj_first_char(right));
    for (int i = 0; i < MAX_SHARED_MARKS && is_shared_mark(mj_last_char(left)); i++)
        left = mj_without_last_char(left);
    if (!mj_is_spaceless(mj_last_char(left)))
        return false;
    for (int i = 0; i < MAX_SHARED_MARKS && is_shared_mark(mj_first_char(right)); i++)
        right = mj_without_first_char(right);
    return mj_is_spaceless(mj_first_char(right));
}

bool
mj_join_is_unknowable(MjSpan left, MjSpan right)
{
    return needs_dictionary(mj_last_char(left)) && needs_dictionary(mj_first_char(right));
}

void
mj_split_spaceless(MjSpan word, GArray *pieces)
{
    g_autofree char *breaks = g_malloc(word.len);
    g_autofree char *clusters = g_malloc(word.len);
    MjSpan rest = word;

    u8_possible_linebreaks((const uint8_t *)word.data, word.len, "UTF-8", breaks);
    u8_grapheme_breaks((const uint8_t *)word.data, word.len, clusters);
    for (size_t i = 1; i < word.len; i++) {
        const MjSpan left = mj_span_between(rest.data, word.data + i);
        const MjSpan right = mj_span_skip(word, i);

        if (breaks[i] == UC_BREAK_POSSIBLE && clusters[i] &&
            mj_first_char(right) != IDEOGRAPHIC_SPACE && mj_joins_tightly(left, right)) {
            g_array_append_val(pieces, left);
            rest = right;
        }
    }
    g_array_append_val(pieces, rest);
}
