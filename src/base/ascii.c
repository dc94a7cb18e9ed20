#include "base/ascii.h"

enum { STEP = 32 };

static bool
step_is_ascii(const char *bytes)
{
    uint64_t seen = 0;

    /* Taking one from each byte sets the high bit of a NUL. */
    for (size_t i = 0; i < STEP; i += sizeof seen)
        seen |= mj_load_bytes(bytes + i) | (mj_load_bytes(bytes + i) - MJ_ONES);
    return (seen & MJ_HIGH_BITS) == 0;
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

size_t
mj_shared_start(MjSpan a, MjSpan b)
{
    const size_t most = MIN(a.len, b.len);
    size_t len = 0;
    uint64_t differences = 0;

    for (; len + sizeof differences < most; len += sizeof differences) {
        if ((differences = mj_load_bytes(a.data + len) ^ mj_load_bytes(b.data + len)) != 0)
            return len + mj_first_set_byte(differences);
    }
    differences = mj_load_at(mj_span_head(a, most), len) ^ mj_load_at(mj_span_head(b, most), len);
    return differences != 0 ? len + mj_first_set_byte(differences) : most;
}
