/* box: the most even way to set words in a fixed number of lines (SPOJ PRETTYP). */
#pragma once

#include "break/solver.h"

typedef struct {
    int64_t unbalance;     /* -1 if the words do not fit */
    size_t columns_needed; /* the widest item */
    size_t lines_needed;   /* at this width; 0 if an item is wider than that */
} MjBoxFit;

/* A line costs the cube of its trailing spaces, an empty one too. Among equal totals the fuller
 * earlier line wins. The solver's lines leave out the empty ones, which go last. A bound item may
 * start a line. */
MjBoxFit mj_box(MjSolver *solver, size_t height);
