#include "text/unicode.h"

#include <unigbrk.h>
#include <uniwidth.h>

enum {
    FIRST_COMBINING_MARK = 0x300,
    EMOJI_SELECTOR = 0xFE0F,
    WIDE = 2,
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

        if (width == 0 || c >= MJ_FIRST_EMOJI)
            return width_by_cluster(text);
        total += width;
    }
    return total;
}

size_t
mj_colour_code_length(MjSpan text)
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

        if (mj_colour_code_length(word) > 0) {
            word = mj_span_skip(word, mj_colour_code_length(word));
        } else if (rest.len > 1 && rest.data[0] == '\b' && !g_ascii_iscntrl(word.data[0])) {
            word = mj_span_skip(rest, 1);
        } else {
            mj_span_append(shown, mj_span_between(word.data, rest.data));
            word = rest;
        }
    }
    return shown;
}
