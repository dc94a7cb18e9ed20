/* ascii: tests on text that is mostly ASCII, as mail is, at many bytes a step. */
#pragma once

#include <stdint.h>

#include "base/span.h"

#define MJ_ONES UINT64_C(0x0101010101010101)
#define MJ_HIGH_BITS UINT64_C(0x8080808080808080)
#define MJ_CASE_BITS (MJ_ONES * ('a' ^ 'A'))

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

/* The first eight bytes of TEXT as mj_load_bytes() has them, with NULs past its end. */
static inline uint64_t
mj_load_head(MjSpan text)
{
    uint64_t bytes = 0;

    if (text.len >= sizeof bytes)
        return mj_load_bytes(text.data);
    while (text.len > 0)
        bytes = bytes << CHAR_BIT | (unsigned char)text.data[--text.len];
    return bytes;
}

/* How many of BYTES, from the first on, are letters; at most seven. Most words are no longer, and
 * a loop would cost a mispredicted branch for each. */
static inline size_t
mj_leading_letters(uint64_t bytes)
{
    const uint64_t lower = (bytes | MJ_CASE_BITS) & ~MJ_HIGH_BITS;
    const uint64_t from_a = lower + MJ_HIGH_BITS - MJ_ONES * 'a';
    const uint64_t past_z = lower + MJ_HIGH_BITS - MJ_ONES * ('z' + 1);

    return mj_first_set_byte((bytes | ~from_a | past_z | ~(UINT64_MAX >> 1)) & MJ_HIGH_BITS);
}

/* How many bytes at their starts are the same. */
size_t mj_shared_start(MjSpan a, MjSpan b);

/* Whether TEXT is valid UTF-8 and, like all text, free of NUL. */
bool mj_is_utf8(MjSpan text);
