/* punctuation: which of its marks a text has. People use other ones than programs do, so they tell
 * the two apart without a vocabulary. */
#pragma once

#include <limits.h>

#include "base/span.h"

typedef struct {
    bool has[UCHAR_MAX + 1]; /* by byte */
} MjPunctuation;

/* Letters are noted too, because that is quicker than to pass over them. */
static inline MjPunctuation
mj_punctuation_of(MjSpan text)
{
    MjPunctuation punctuation = { 0 };

    for (size_t i = 0; i < text.len; i++)
        punctuation.has[(unsigned char)text.data[i]] = true;
    return punctuation;
}
