/* scanner: cut a text into blocks and the kept lines between them, and give each block its
 * context. */
#pragma once

#include "text/read/block.h"
#include "text/read/region.h"

typedef struct {
    MjRegion region; /* none for a block; anything else is one line to keep */
    MjSpan text;
    MjSpan blanks;  /* the blank lines that follow */
    MjBlock *block; /* until the next stretch is taken; NULL in a region */
} MjStretch;

typedef struct {
    const MjStyle *style;
    MjSpan rest;
    MjRegions regions;
    MjLine line; /* read ahead */
    MjRegion region;
    bool seen_hunk;
    size_t hunk_depth;

    MjStretch next; /* read ahead, for the context of the one before */
    MjBlock blocks[2];
} MjScanner;

/* Both fail with MJ_ERROR_LIMIT on a block that is too large or too deeply quoted. */
bool mj_scanner_open(MjScanner *scanner, MjSpan text, const MjStyle *style, GError **error);
bool mj_scanner_take(MjScanner *scanner, MjStretch *stretch, GError **error);

void mj_scanner_clear(MjScanner *scanner);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjScanner, mj_scanner_clear)

static inline bool
mj_scanner_has_more(const MjScanner *scanner)
{
    return scanner->next.text.len > 0;
}
