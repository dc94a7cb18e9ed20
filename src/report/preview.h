/* preview: draw each paragraph of a text's own prose in a box of fixed size. */
#pragma once

#include "text/flowed.h"

typedef struct {
    size_t lines; /* 0 for as many as each paragraph needs */
    size_t columns;
} MjBox;

typedef struct {
    size_t paragraphs;
    size_t misfits;
} MjPreviewCount;

/* Appends to OUT, with a blank line between paragraphs, and adds to COUNT. Quotes and layout
 * are skipped. Fails as mj_set_text() does past a limit. */
bool mj_preview(MjSpan text, MjSource source, const MjStyle *style, MjBox box,
                MjPreviewCount *count, GString *out, GError **error);
