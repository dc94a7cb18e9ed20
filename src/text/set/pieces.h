/* pieces: a paragraph as the solvers see it, and the writing of its lines.
 *
 * A piece is a word, or as much of one as lies between two places where it may be broken. The
 * solvers get one item for each piece, or for each run of pieces that are glued together.
 */
#pragma once

#include "break/solver.h"
#include "text/read/block.h"

typedef struct {
    MjWord word;
    uint32_t space; /* before it, in a line that is not padded */
    bool was_first; /* it started a line of the input */
    bool glued;     /* that space is neither broken nor padded */
    bool bound;     /* it starts no line */
    bool forced;    /* it starts a line */
} MjPiece;

typedef struct {
    MjPiece *all;
    MjItem *items;
    uint32_t *starts; /* the first piece of each item, and then `count` */
    size_t count, capacity;
    GString *joined; /* their text, if a line break may have cut a word in two */
    bool spaceless;  /* some pieces have no space before them */
} MjPieces;

void mj_pieces_clear(MjPieces *pieces);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjPieces, mj_pieces_clear)

/* PIECES starts zeroed. Each new piece has one space
 * before it; returns the first. */
MjPiece *mj_pieces_add(MjPieces *pieces, const MjWord *words, size_t count);

/* Replaces the pieces by those of PARAGRAPH, from TEXT in its first row on, for lines of WIDTH
 * columns. Where its lines were broken plays no part, unless a break cannot be closed. */
void mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, const char *text, size_t width);

/* Makes the items, and loads them as mj_solver_load() does. */
void mj_pieces_load(MjPieces *pieces, MjSolver *solver, size_t width, int64_t indent);

/* Writes items START to END - 1, with PADDING more spaces spread between them. */
void mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding,
                     GString *out);
