/* window: the walk that justify and ragged share, from the last item to the first. At each start
 * it knows where the line may end, and what the rest costs at the least. */
#pragma once

#include "break/solver.h"

typedef struct {
    size_t start;
    size_t nearest, farthest; /* the ends that the line may have */

    /* The least costs of the starts before `split`, and of those from it on. When the window
     * has left the latter behind, the former take their place. */
    size_t split;
    int64_t least_before, least_after;
} MjWindow;

static inline MjWindow
mj_window_open(MjSolver *solver)
{
    const size_t count = solver->count;

    solver->cost[count] = 0;
    return (MjWindow){ count, count, count, count, MJ_IMPOSSIBLE, MJ_IMPOSSIBLE };
}

/* No end short of the farthest leaves a rest that costs less than this. */
static inline int64_t
mj_window_floor(const MjWindow *window)
{
    return MIN(window->least_before, window->least_after);
}

/* Lets lines end at the window's start, whose cost is now known. */
static inline void
mj_window_admit(MjWindow *window, const MjSolver *solver)
{
    window->nearest = window->start;
    window->least_before = MIN(window->least_before, solver->cost[window->start]);
}

/* Records the best line from the window's start. */
static inline void
mj_window_settle(MjWindow *window, MjSolver *solver, size_t end, int64_t cost)
{
    solver->cost[window->start] = cost;
    solver->next[window->start] = end;
    mj_window_admit(window, solver);
}

static inline void
mj_window_narrow(MjWindow *window, const MjSolver *solver)
{
    const int64_t edge = solver->left[window->start] + solver->width;

    if (window->start == 0) {
        /* The first line may be the widest. */
        while (window->farthest < solver->count && solver->right[window->farthest] <= edge)
            window->farthest++;
        window->least_after = 0;
    }
    /* It moves by one on average. The first two steps need no branch. */
    window->farthest -= solver->right[window->farthest - 1] > edge;
    window->farthest -= solver->right[window->farthest - 1] > edge;
    while (solver->right[window->farthest - 1] > edge)
        window->farthest--;
    if (window->farthest <= window->split) {
        window->split = window->start + 1;
        window->least_after = window->least_before;
        window->least_before = MJ_IMPOSSIBLE;
    }
}

/* Moves to the next start that leaves a choice of breaks, and settles those that leave none:
 * a bound item starts no line, and what cannot fit overflows alone. False when all are done. */
static inline bool
mj_window_move(MjWindow *window, MjSolver *solver)
{
    while (window->start > 0) {
        const size_t start = --window->start;

        if (solver->items[start].bound && start > 0) {
            solver->cost[start] = MJ_IMPOSSIBLE;
        } else if (solver->may_overflow && mj_solver_slack(solver, start, window->nearest) < 0) {
            mj_window_settle(window, solver, window->nearest, solver->cost[window->nearest]);
        } else {
            mj_window_narrow(window, solver);
            return true;
        }
    }
    return false;
}
