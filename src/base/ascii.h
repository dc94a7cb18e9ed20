/* ascii: tell plain ASCII and valid UTF-8 from other bytes. */
#pragma once

#include "base/span.h"

/* How many bytes at the start of TEXT are ASCII other than NUL. */
size_t mj_ascii_length(MjSpan text);

/* Whether TEXT is valid UTF-8 and, like all text, free of NUL. */
bool mj_is_utf8(MjSpan text);
