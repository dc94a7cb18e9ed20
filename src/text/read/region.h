/* region: stretches of text that a marker line opens and that are kept whatever they hold.
 * Unlike a block, a region runs on over blank lines. */
#pragma once

#include "base/line.h"
#include "text/style.h"

typedef enum {
    MJ_REGION_NONE,
    MJ_REGION_BLANK,
    MJ_REGION_SIGNATURE,
    MJ_REGION_HEADER,
    MJ_REGION_FENCE,
    MJ_REGION_SPILL, /* the end of a quoted line, wrapped out of its quote */
    MJ_REGION_ARMOUR,
    MJ_REGION_DIFF,
    MJ_REGION_FORWARDED,
    MJ_REGION_QUOTE,
} MjRegion;

typedef struct {
    const char *closer; /* how the closing line starts; NULL outside the region */
    MjSpan label;       /* and how it goes on */
    size_t depth;
    size_t indent;   /* the most that the closing line may have */
    size_t shortest; /* a fence is closed by one at least as long */
} MjEnclosure;

/* Zeroed at the start of a text. */
typedef struct {
    MjEnclosure armour, fence;
    bool in_signature, in_header, in_diff;
    size_t signature_depth;
    size_t signature_lines_left; /* after these, a blank line ends it */
    size_t forwards, forward_depth;
    bool after_blank, after_colon;
} MjRegions;

/* Takes each line in turn, and returns the region that it is in. AHEAD is the text from that line
 * on. Under `force` only the separator of a signature is kept. */
MjRegion mj_regions_step(MjRegions *regions, const MjLine *line, MjSpan ahead,
                         const MjStyle *style);

/* A few words for people. */
const char *mj_region_name(MjRegion region);

bool mj_is_signature_separator(const MjLine *line);
bool mj_holds_armour(MjSpan text);
