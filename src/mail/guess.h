/* guess: which charsets to try on some bytes, given their label or the lack of one. */
#pragma once

#include "base/span.h"

typedef struct {
    const char *names[3]; /* for iconv, best first; NULL after the last */
    const char *doubt;    /* what to say if none fits; NULL if a label is to blame */
    bool is_utf8;         /* the bytes are valid UTF-8, and need no converting */
} MjCandidates;

/* LABEL is NULL for bare text, which may be in any encoding. The names may point into it. */
MjCandidates mj_charsets_for_label(const char *label, MjSpan bytes);
