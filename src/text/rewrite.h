/* rewrite: read, judge and set a text without soft breaks, block by block.
 *
 * A second run changes nothing, because a block's fate depends on nothing that setting another can
 * change, a block that is done is left, and a new one is written only if it is done. A block is
 * done if setting it changes nothing, or if it looks set.
 */
#pragma once

#include "base/span.h"
#include "text/style.h"

/* What became of some lines, and why, in a few words for people. */
typedef struct {
    MjSpan lines;
    bool is_set;
    const char *reason;
} MjVerdict;

/* Does nothing if VERDICTS, an array of them, is NULL. */
void mj_note_verdict(GArray *verdicts, MjSpan lines, bool is_set, const char *reason);

/* VERDICTS, unless NULL, gets MjVerdicts that cover every line, in order. Fails with
 * MJ_ERROR_LIMIT. */
GString *mj_rewrite(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error);
