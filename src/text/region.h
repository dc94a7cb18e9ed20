/* region: stretches of text that a marker line opens and that are kept whatever they hold.
 * Unlike a block, a region runs on over blank lines. */
#pragma once

#include "base/line.h"
#include "text/reason.h"

typedef struct {
    const char *closer; /* how the closing line starts; NULL outside the region */
    size_t depth;
    size_t shortest; /* a fence is closed by one at least as long */
} MjEnclosure;

/* Zeroed at the start of a text. */
typedef struct {
    MjEnclosure armour, fence;
    bool in_signature;
    size_t signature_depth;
    size_t signature_lines_left; /* after these, a blank line ends it */
    bool after_pause;            /* the last line was blank, or led into the next with a colon */
} MjRegions;

/* Takes each line in turn. Returns the region that it is in, or MJ_REASON_PROSE for none. */
MjReason mj_regions_step(MjRegions *regions, const MjLine *line);

bool mj_is_signature_separator(const MjLine *line);
