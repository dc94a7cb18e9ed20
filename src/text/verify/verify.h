/* verify: the self-check, which stands between a bug and someone's mail. It reads the text as it
 * came and the final result with a reader of its own, and uses no rule of the passes, so that it
 * does not share the mistakes of the code that it checks. */
#pragma once

#include "base/span.h"
#include "text/style.h"

typedef struct {
    MjSpan text;
    MjTextFormat format; /* how it is to be read */
    /* Where those of its lines start that were mended, in order and ending in NULL; or NULL. Each
     * counts as being as deep as the line above it, if that is deeper. */
    const char *const *mended;
} MjCheckedText;

/* Whether both have the same words, in order, at the same quote depths. Else MJ_ERROR_HARM. */
bool mj_verify(MjCheckedText before, MjCheckedText after, GError **error);
