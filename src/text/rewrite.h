/* rewrite: read, judge and set a text without soft breaks, block by block.
 *
 * A second run changes nothing, because a block's fate depends on nothing that setting another can
 * change, a block that is done is left, and a new one is written only if it is done. A block is
 * done if setting it changes nothing: as the judge reads it, or taken as one paragraph.
 */
#pragma once

#include "text/style.h"
#include "text/verdict.h"

/* VERDICTS, unless NULL, gets MjVerdicts that cover every line, in order. Fails with
 * MJ_ERROR_LIMIT. */
GString *mj_rewrite(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error);
