/* ascii: tests on text that is mostly ASCII, as mail is, at many bytes a step. */
#pragma once

#include <stdint.h>

#include "base/span.h"

#define MJ_ONES UINT64_C(0x0101010101010101)
#define MJ_HIGH_BITS UINT64_C(0x8080808080808080)

/* How many bytes at the start of TEXT are ASCII other than NUL. */
size_t mj_ascii_length(MjSpan text);

/* Eight bytes as one number, with the first of them lowest. */
static inline uint64_t
mj_load_bytes(const char *bytes)
{
    uint64_t number = 0;

    memcpy(&number, bytes, sizeof number);
    return GUINT64_FROM_LE(number);
}

/* Which byte of NUMBER is the first that is not zero. One of them is. */
static inline size_t
mj_first_set_byte(uint64_t number)
{
    return (unsigned)__builtin_ctzll(number) / CHAR_BIT;
}

static inline bool
mj_any_byte_is(uint64_t bytes, char wanted)
{
    const uint64_t others = bytes ^ MJ_ONES * (unsigned char)wanted;

    return ((others - MJ_ONES) & ~others & MJ_HIGH_BITS) != 0;
}

/* How many bytes at the start of TEXT are letters. Most words end within eight bytes, which are
 * tested at once: a loop would cost a mispredicted branch for each word. */
static inline size_t
mj_ascii_letters(MjSpan text)
{
    size_t len = 0;

    for (; len + sizeof(uint64_t) <= text.len; len += sizeof(uint64_t)) {
        const uint64_t bytes = mj_load_bytes(text.data + len);
        const uint64_t lower = (bytes | MJ_ONES * ('a' ^ 'A')) & ~MJ_HIGH_BITS;
        const uint64_t from_a = lower + MJ_HIGH_BITS - MJ_ONES * 'a';
        const uint64_t past_z = lower + MJ_HIGH_BITS - MJ_ONES * ('z' + 1);
        const uint64_t others = (bytes | ~from_a | past_z) & MJ_HIGH_BITS;

        if (others != 0)
            return len + mj_first_set_byte(others);
    }
    while (g_ascii_isalpha(mj_span_at(text, len)))
        len++;
    return len;
}

/* Whether TEXT is valid UTF-8 and, like all text, free of NUL. */
bool mj_is_utf8(MjSpan text);
