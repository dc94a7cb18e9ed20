/* ends: how a line starts and ends, and how long it is. */
#pragma once

#include "text/line.h"
#include "text/read/word.h"

/* All zero for a blank line. */
typedef struct {
    MjTraits first, last; /* of its first and last word */
    size_t first_width;
    size_t words;
    size_t width;   /* of its text */
    size_t columns; /* as mj_columns_as_sent() */
    bool ends_in_letter, ends_in_space;
} MjEnds;

MjEnds mj_ends_of(const MjLine *line);

/* Where LINE ends. Of a flowed paragraph that is where the last of its lines ended. */
size_t mj_columns_as_sent(const MjLine *line);
