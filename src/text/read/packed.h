/* packed: eight bytes of text as one number, with the first of them lowest.
 *
 * Most words are a few small letters. A loop over their bytes ends at a place that the processor
 * cannot foresee, once to read the word and again to look it up, which cost a tenth of the time
 * that prose takes. Packed, such a word is measured and compared without a branch.
 */
#pragma once

#include <limits.h>

#include "base/span.h"

typedef uint64_t MjPacked;

static inline MjPacked
mj_pack_eight(const char *data)
{
    MjPacked bytes = 0;

    memcpy(&bytes, data, sizeof bytes);
    return GUINT64_FROM_LE(bytes);
}

/* The bytes of TEXT from AT on, which lies within it, with NULs past its end. */
static inline MjPacked
mj_pack(MjSpan text, size_t at)
{
    MjPacked bytes = 0;

    if (text.len >= sizeof bytes) {
        /* Near the end, load the last eight and shift out those before AT. */
        const size_t from = MIN(at, text.len - sizeof bytes);

        return mj_pack_eight(text.data + from) >> CHAR_BIT * (at - from);
    }
    for (size_t i = text.len; i > at; i--)
        bytes = bytes << CHAR_BIT | (unsigned char)text.data[i - 1];
    return bytes;
}

/* The first COUNT of them. */
static inline MjPacked
mj_packed_head(MjPacked bytes, size_t count)
{
    const MjPacked unwanted = count < sizeof bytes ? UINT64_MAX << CHAR_BIT * count : 0;

    return bytes & ~unwanted;
}

/* How many of them, from the first on, are zero. Not all are. */
static inline size_t
mj_count_zero_bytes(MjPacked bytes)
{
    return (size_t)__builtin_ctzll(bytes) / CHAR_BIT;
}

/* How many bytes, from the first on, are `a` to `z`. Adding 128 less a bound to seven bits sets the
 * eighth just if they reach that bound. */
static inline size_t
mj_count_small_letters(MjPacked bytes)
{
    const MjPacked each = UINT64_C(0x0101010101010101);
    const MjPacked high_bits = 0x80 * each;
    const MjPacked from_a = (bytes & ~high_bits) + (0x80 - 'a') * each;
    const MjPacked past_z = (bytes & ~high_bits) + (0x80 - 'z' - 1) * each;
    const MjPacked others = (bytes | ~from_a | past_z) & high_bits;

    return others != 0 ? mj_count_zero_bytes(others) : sizeof bytes;
}
