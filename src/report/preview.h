/* preview: draw each paragraph of a text's own prose in a box of fixed size. */
#pragma once

#include "engine/result.h"

typedef struct {
    size_t lines; /* 0 for as many as each paragraph needs */
    size_t columns;
} MjBox;

typedef struct {
    size_t paragraphs;
    size_t misfits;
} MjPreviewCount;

/* Appends to OUT, with a blank line between paragraphs, and adds to COUNT. RESULT has its texts.
 * Quotes and layout are skipped. So is a part that is past a limit, and ERROR is then about the
 * first such part. */
void mj_preview(const MjResult *result, const MjStyle *style, MjBox box, MjPreviewCount *count,
                GString *out, GError **error);
