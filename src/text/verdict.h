/* verdict: what became of some lines, and why. */
#pragma once

#include "base/span.h"

typedef struct {
    MjSpan lines; /* of the text as it was read */
    bool is_set;
    const char *reason; /* a few words for people */
} MjVerdict;

/* Adds VERDICT to VERDICTS, an array of them, unless that is NULL. */
static inline void
mj_note_verdict(GArray *verdicts, MjVerdict verdict)
{
    if (verdicts != NULL && verdict.lines.len > 0)
        g_array_append_val(verdicts, verdict);
}
