/* unicode: characters, and how wide they are. All text is valid UTF-8, and the locale plays no
 * part. */
#pragma once

#include "base/span.h"

enum { MJ_FIRST_EMOJI = 0x1F000 };

/* Display columns, by grapheme cluster. */
size_t mj_text_width(MjSpan text);

/* The length of the colour code (ECMA-48, SGR) that TEXT starts with, or 0. */
size_t mj_colour_code_length(MjSpan text);

/* WORD without its colour codes, and without the characters that others are struck over. */
GString *mj_as_shown(MjSpan word);

/* NUL if TEXT is empty. */
static inline gunichar
mj_first_char(MjSpan text)
{
    const unsigned char byte = (unsigned char)mj_span_at(text, 0);

    return byte <= G_MAXINT8 ? byte : g_utf8_get_char(text.data);
}

static inline MjSpan
mj_without_first_char(MjSpan text)
{
    return mj_span_skip(text, (size_t)g_utf8_skip[(unsigned char)mj_span_at(text, 0)]);
}

/* TEXT is not empty. */
static inline MjSpan
mj_without_last_char(MjSpan text)
{
    const char *last = mj_span_end(text) - 1;

    return mj_span_between(text.data,
                           (unsigned char)*last <= G_MAXINT8 ? last : g_utf8_prev_char(last));
}

static inline gunichar
mj_last_char(MjSpan text)
{
    const unsigned char byte = (unsigned char)mj_span_last(text);

    return byte <= G_MAXINT8 ? byte : g_utf8_get_char(g_utf8_prev_char(mj_span_end(text)));
}

MJ_SPECIALISED static inline bool
mj_char_is_among(gunichar c, const char *ascii, const char *others)
{
    return c <= G_MAXINT8 ? mj_is_one_of((char)c, ascii) : g_utf8_strchr(others, -1, c) != NULL;
}
