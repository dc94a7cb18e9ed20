/* pieces: a paragraph as the solvers see it. The result depends on its words alone, never on
 * where its lines were broken before. */
#pragma once

#include "break/solver.h"
#include "text/block.h"

typedef struct {
    MjSpan *texts;
    MjItem *items; /* one for each text */
    uint32_t *suspects;
    size_t count, capacity;
    GString *joined;
    bool spaceless; /* some items are tight */
} MjPieces;

MjPieces *mj_pieces_new(void);
void mj_pieces_free(MjPieces *pieces);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjPieces, mj_pieces_free)

/* TEXT comes after the pieces so far, in the same buffer. */
void mj_pieces_add(MjPieces *pieces, MjSpan text, MjItem item);

/* Cuts up PARAGRAPH, less its first SKIP words, for lines of WIDTH columns. A piece that must not
 * start a line is bound. */
void mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, size_t skip, size_t width);

/* Writes pieces START to END - 1 with single spaces, and PADDING more spread between them. */
void mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding,
                     GString *out);
