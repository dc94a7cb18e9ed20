/* key: the `Key:` that starts a field as mailers show it to people, in any language. */
#pragma once

#include "base/span.h"

/* Up to three words before a colon, or an empty span if TEXT does not start so. */
MjSpan mj_key_of(MjSpan text);

static inline bool
mj_starts_with_key(MjSpan text)
{
    return mj_key_of(text).len > 0;
}
