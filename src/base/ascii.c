#include "base/ascii.h"

/* Every byte of a mailbox's text passes through here, some more than once. */
enum { STEP = 32 };

/* The loop has no early exit, so that the compiler can test all its bytes at once. */
static bool
step_is_ascii(const char *bytes)
{
    uint8_t others = 0;

    for (size_t i = 0; i < STEP; i++)
        others |= (signed char)bytes[i] <= 0;
    return others == 0;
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
