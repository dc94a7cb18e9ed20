/* scanner: cut a text into blocks and the kept lines between them. */
#pragma once

#include "text/block.h"
#include "text/region.h"

typedef struct {
    MjSpan text;
    MjReason reason; /* MJ_REASON_PROSE for a block; anything else is one line to keep */
    MjContext context;
} MjStretch;

typedef struct {
    MjSpan rest;
    bool force;
    MjRegions regions;
    MjLine line; /* read ahead */
    MjReason reason;
    bool seen_hunk;
    size_t hunk_depth;
} MjScanner;

/* With FORCE, a signature is text like any other; its separator is still kept. */
MjScanner mj_scanner_open(MjSpan text, bool force);

static inline bool
mj_scanner_has_more(const MjScanner *scanner)
{
    return scanner->line.whole.len > 0;
}

/* Fails with MJ_ERROR_LIMIT on a block that is too large or too deeply quoted. */
bool mj_scanner_take(MjScanner *scanner, MjStretch *stretch, GError **error);
