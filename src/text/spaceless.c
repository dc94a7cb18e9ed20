#include "text/spaceless.h"

#include <unigbrk.h>
#include <unilbrk.h>

enum {
    SOFT_HYPHEN = 0xAD,
    ZERO_WIDTH_SPACE = 0x200B,
    FIRST_CJK = 0x2E80,
    IDEOGRAPHIC_SPACE = 0x3000,
    /* “……” and the like: the marks that may lie between two ideographs. */
    MAX_SHARED_MARKS = 4,
};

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
        return c < MJ_FIRST_EMOJI && g_unichar_iswide(c);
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

static bool
is_western(gunichar c)
{
    return c <= G_MAXINT8 ? g_ascii_isgraph(c) : is_shared_mark(c);
}

bool
mj_is_border(MjSpan left, MjSpan right)
{
    const gunichar last = mj_last_char(left);
    const gunichar first = mj_first_char(right);

    return ((mj_is_spaceless(last) && is_western(first)) ||
            (mj_is_spaceless(first) && is_western(last))) &&
           !mj_joins_tightly(left, right);
}

bool
mj_join_is_unknowable(MjSpan left, MjSpan right)
{
    return needs_dictionary(mj_last_char(left)) && needs_dictionary(mj_first_char(right));
}

void
mj_split_spaceless(MjSpan word, GArray *parts)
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
            g_array_append_val(parts, left);
            rest = right;
        }
    }
    g_array_append_val(parts, rest);
}
