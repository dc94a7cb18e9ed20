/* labels: which charsets to try on some bytes, given their label or the lack of one. */
#pragma once

#include "base/span.h"

typedef struct {
    const char *names[2]; /* for iconv, best first; NULL after the last */
    const char *failure;  /* what to say if none fits; NULL if a label is to blame */
    bool is_utf8;         /* the bytes are valid UTF-8, and need no converting */
} MjCandidates;

/* LABEL is NULL for bare text, which may be in any encoding. The names may point into it. */
MjCandidates mj_charsets_for_label(const char *label, MjSpan bytes);

/* Whether LABEL, which may be NULL, is one of Latin-1. Mailers put such a label on anything. */
bool mj_is_latin_1_label(const char *label);

/* Whether LABEL, which may be NULL, is for Hebrew in visual order. */
bool mj_is_visual_label(const char *label);
