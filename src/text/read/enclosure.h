/* enclosure: armour and fenced blocks, which run from an opening line to a closing one. */
#pragma once

#include "text/lines.h"

typedef struct {
    const char *closer; /* how the closing line starts; NULL if nothing is open */
    MjSpan label;       /* and how it goes on */
    size_t depth;
    size_t indent;   /* the most that the closing line may have */
    size_t shortest; /* a fence is closed by one at least as long */
} MjEnclosure;

/* Each takes the lines of a text in turn, and says whether LINE opens, lies in or closes one. The
 * state starts zeroed. */
bool mj_step_armour(MjEnclosure *armour, const MjLine *line);
bool mj_step_fence(MjEnclosure *fence, const MjLine *line);

bool mj_holds_armour(const MjLines *lines);
