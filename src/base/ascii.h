/* ascii: work on text that is mostly ASCII, as mail is, at many bytes a step. */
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

/* The eight bytes of TEXT from AT on, as mj_load_bytes() has them, with NULs past its end. AT lies
 * within TEXT. Near the end the load is moved back, which takes no branch. */
static inline uint64_t
mj_load_at(MjSpan text, size_t at)
{
    uint64_t bytes = 0;

    if (G_LIKELY(text.len >= sizeof bytes)) {
        const size_t from = MIN(at, text.len - sizeof bytes);

        return mj_load_bytes(text.data + from) >> CHAR_BIT * (at - from);
    }
    while (text.len > at)
        bytes = bytes << CHAR_BIT | (unsigned char)text.data[--text.len];
    return bytes;
}

/* How many of BYTES, from the first on, are small letters. A loop over them would cost a
 * mispredicted branch for each word. */
static inline size_t
mj_small_letters(uint64_t bytes)
{
    const uint64_t low = bytes & ~MJ_HIGH_BITS;
    const uint64_t from_a = low + MJ_HIGH_BITS - MJ_ONES * 'a';
    const uint64_t past_z = low + MJ_HIGH_BITS - MJ_ONES * ('z' + 1);
    const uint64_t others = (bytes | ~from_a | past_z) & MJ_HIGH_BITS;

    return others != 0 ? mj_first_set_byte(others) : sizeof bytes;
}

enum { MJ_PASTE_STEP = 16 };

/* Copies WORD into the spaces at TO, which go on for MJ_PASTE_STEP more, and returns its end there.
 * Its text can be read up to LIMIT. A whole step is faster than choosing how to take less. */
static inline char *
mj_paste_on_spaces(char *to, MjSpan word, const char *limit)
{
    if (word.len <= MJ_PASTE_STEP && limit - word.data >= MJ_PASTE_STEP)
        memcpy(to, word.data, MJ_PASTE_STEP);
    else
        memcpy(to, word.data, word.len);
    return memset(to + word.len, ' ', MJ_PASTE_STEP);
}

/* How many bytes at their starts are the same. */
size_t mj_shared_start(MjSpan a, MjSpan b);

/* Whether TEXT is valid UTF-8 and, like all text, free of NUL. */
bool mj_is_utf8(MjSpan text);
