/* fill: the search behind the contest rule, in which every line is filled. */
#pragma once

#include "break/solver.h"

enum { MJ_SHORT_LINE_COST = 500 };

static inline int64_t
mj_count_gaps(size_t start, size_t end)
{
    return (int64_t)(end - start - 1);
}

/* The squares of the spaces that each gap gains. Spreading SLACK evenly makes their sum least. */
static inline int64_t
mj_stretch_cost(int64_t slack, int64_t gaps)
{
    const int64_t each = slack / gaps;
    const int64_t wider_gaps = slack % gaps;

    return gaps * each * each + wider_gaps * (2 * each + 1);
}

/* Finds the best breaks, and leaves the lines unpadded. False if their total is CEILING or more. */
bool mj_fill(MjSolver *solver, int64_t ceiling);
