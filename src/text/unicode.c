#include "text/unicode.h"

#include <unigbrk.h>
#include <unilbrk.h>
#include <uniwidth.h>

enum {
    SOFT_HYPHEN = 0xAD,
    FIRST_COMBINING_MARK = 0x300,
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

gunichar
mj_first_char(MjSpan text)
{
    const unsigned char byte = (unsigned char)mj_span_at(text, 0);

    return byte <= G_MAXINT8 ? byte : g_utf8_get_char(text.data);
}

gunichar
mj_last_char(MjSpan text)
{
    const unsigned char byte = (unsigned char)mj_span_last(text);

    return byte <= G_MAXINT8 ? byte : g_utf8_get_char(g_utf8_prev_char(mj_span_end(text)));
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
        count += mj_is_spaceless(g_utf8_get_char(p));
    return count;
}

/* Curly quotes, dashes and the ellipsis serve Chinese and English alike. */
static bool
is_shared_mark(gunichar c)
{
    return c > SOFT_HYPHEN && c < FIRST_CJK && g_unichar_ispunct(c);
}

bool
mj_joins_tightly(MjSpan left, MjSpan right)
{
    if ((unsigned char)mj_span_at(right, 0) <= G_MAXINT8)
        return false;
    for (int i = 0; i < MAX_SHARED_MARKS && is_shared_mark(mj_last_char(left)); i++)
        left = mj_span_between(left.data, g_utf8_prev_char(mj_span_end(left)));
    if (!mj_is_spaceless(mj_last_char(left)))
        return false;
    for (int i = 0; i < MAX_SHARED_MARKS && is_shared_mark(mj_first_char(right)); i++)
        right = mj_span_between(g_utf8_next_char(right.data), mj_span_end(right));
    return mj_is_spaceless(mj_first_char(right));
}

bool
mj_join_is_unknowable(MjSpan left, MjSpan right)
{
    return g_unichar_break_type(mj_last_char(left)) == G_UNICODE_BREAK_COMPLEX_CONTEXT &&
           g_unichar_break_type(mj_first_char(right)) == G_UNICODE_BREAK_COMPLEX_CONTEXT;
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
