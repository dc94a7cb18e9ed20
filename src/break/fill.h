/* fill: the search behind the contest rule, in which every line is filled. */
#pragma once

#include "break/solver.h"

enum { MJ_SHORT_LINE_COST = 500 };

static inline int64_t
mj_count_gaps(size_t start, size_t end)
{
    return (int64_t)(end - start - 1);
}

/* Spreading SLACK evenly is the cheapest way to spread it. */
static inline int64_t
mj_stretch_cost(int64_t slack, int64_t gaps)
{
    const int64_t each = (uint32_t)slack / (uint32_t)gaps;
    const int64_t wider = (uint32_t)slack % (uint32_t)gaps;

    return each * (slack + wider) + wider;
}

/* Finds the best breaks, and leaves the lines unpadded. False if their total is CEILING or more. */
bool mj_fill(MjSolver *solver, int64_t ceiling);
