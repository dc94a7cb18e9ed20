/* wrap: break the lines of words that setting has left wider than the window: attributions,
 * forwarded fields, footers and disclaimers. Each is broken on its own, under its quote
 * marks. Only white space changes. */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* The columns that a line can have without the pager breaking it. */
static inline size_t
mj_window_of(const MjStyle *style)
{
    return MAX(style->window, style->width);
}

/* Appends LINES to OUT, wrapped. Each has its region there. */
void mj_wrap_wide_lines(MjLines *lines, const MjStyle *style, MjLines *out);
