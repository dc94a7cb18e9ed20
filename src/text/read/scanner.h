/* scanner: cut the lines that lie in no region into blocks, and give each block its context. */
#pragma once

#include "text/read/block.h"

typedef struct {
    const MjLine *line; /* the first that has not been read */
    bool is_shown;
    MjBlock given, ahead; /* a block's context needs a look at the next one */
} MjScanner;

/* Fails with MJ_ERROR_LIMIT if a block of LINES is too large or too deeply quoted. */
bool mj_check_blocks(const MjLines *lines, GError **error);

/* LINES have their regions. IS_SHOWN is as for mj_words_read(). */
MjScanner mj_scanner_open(const MjLines *lines, bool is_shown);

void mj_scanner_clear(MjScanner *scanner);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjScanner, mj_scanner_clear)

/* The next block, which holds until the next call; NULL after the last. */
MjBlock *mj_scanner_next(MjScanner *scanner);
