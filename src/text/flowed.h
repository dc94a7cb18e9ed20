/* flowed: format=flowed text (RFC 3676), in which a line that ends in a space goes on. */
#pragma once

#include "base/span.h"

typedef struct {
    bool delsp;         /* the final space only marks the break, and goes with it */
    bool keep_stuffing; /* the result is to be flowed again */
} MjUnflow;

/* Joins the lines of each paragraph. WIDEST gets the columns of the longest line that was
 * joined, or 0 if none was. */
GString *mj_unflow(MjSpan text, MjUnflow how, size_t *widest);

/* Space-stuffing (4.4) of the lines that start with `From `, and with INDENTS of those that
 * start with a space. */
GString *mj_stuff(MjSpan text, bool indents);
