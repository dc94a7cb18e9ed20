#include "base/ascii.h"

enum { STEP = 32 };

/* A loop of fixed length with no exit, which compilers turn into vector code. */
static bool
step_is_ascii(const char *bytes)
{
    unsigned char other = 0;

    for (size_t i = 0; i < STEP; i++)
        other |= (signed char)bytes[i] <= 0;
    return other == 0;
}

size_t
mj_ascii_length(MjSpan text)
{
    size_t len = 0;

    while (len + STEP <= text.len && step_is_ascii(text.data + len))
        len += STEP;
    while ((signed char)mj_span_at(text, len) > 0)
        len++;
    return len;
}

bool
mj_is_utf8(MjSpan text)
{
    while ((text = mj_span_skip(text, mj_ascii_length(text))).len > 0) {
        size_t len = 0;

        while ((signed char)mj_span_at(text, len) < 0)
            len++;
        if (len == 0 || !g_utf8_validate_len(text.data, len, NULL))
            return false;
        text = mj_span_skip(text, len);
    }
    return true;
}
