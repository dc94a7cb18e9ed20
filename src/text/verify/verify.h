/* verify: the self-check, which stands between a bug and someone's mail. It reads the text as it
 * came and the final result with a reader of its own, and calls nothing else in text/, so that it
 * does not share the mistakes of the code that it checks. */
#pragma once

#include "base/span.h"
#include "text/style.h"

/* Whether both have the same words, in order, at the same quote depths, when each is read as its
 * source says. Else MJ_ERROR_HARM. */
bool mj_verify(MjSpan before, MjSource before_source, MjSpan after, MjSource after_source,
               GError **error);
