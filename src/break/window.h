/* window: the walk that justify, fill and ragged share.
 *
 * The best way to set a paragraph from one item on is a first line, and then the best way to set
 * the rest. So the walk goes from the last item to the first, and the rest is always known. At each
 * item the window holds the places where a line that starts there may end.
 */
#pragma once

#include "break/solver.h"

typedef struct {
    size_t start;
    size_t nearest, farthest; /* the ends that the line may have */

    /* The least `cost` among the ends, kept in two groups so that it needs no search: those before
     * `split`, and those from it on. Once the second group has slid out, the first becomes it. */
    size_t split;
    int64_t least_before_split, least_from_split;
} MjWindow;

/* Where a line ends, and what it costs together with all that follows it. */
typedef struct {
    size_t end;
    int64_t total;
} MjBreak;

/* FIRST wins a tie. */
static inline MjBreak
mj_cheaper_break(MjBreak first, MjBreak second)
{
    return second.total < first.total ? second : first;
}

static inline MjWindow
mj_window_open(MjSolver *solver)
{
    const size_t count = solver->count;

    solver->cost[count] = 0;
    return (MjWindow){ count, count, count, count, MJ_IMPOSSIBLE, MJ_IMPOSSIBLE };
}

/* If the line ends anywhere before `farthest`, the rest of the paragraph costs at least this. */
static inline int64_t
mj_window_least_rest(const MjWindow *window)
{
    return MIN(window->least_before_split, window->least_from_split);
}

/* Records the BEST line from the window's start, and lets earlier lines end at that start. */
static inline void
mj_window_record(MjWindow *window, MjSolver *solver, MjBreak best)
{
    solver->cost[window->start] = best.total;
    solver->next[window->start] = best.end;
    window->nearest = window->start;
    window->least_before_split = MIN(window->least_before_split, best.total);
}

/* Moves `farthest` to where the fullest line from the window's start ends. */
static inline void
mj_window_fit(MjWindow *window, const MjSolver *solver)
{
    /* With a hanging indent the first line reaches further than the second. */
    if (window->start == 0) {
        while (window->farthest < solver->count &&
               mj_solver_slack(solver, 0, window->farthest + 1) >= 0)
            window->farthest++;
        window->least_from_split = 0;
    }
    while (mj_solver_slack(solver, window->start, window->farthest) < 0)
        window->farthest--;
    if (window->farthest <= window->split) {
        window->split = window->start + 1;
        window->least_from_split = window->least_before_split;
        window->least_before_split = MJ_IMPOSSIBLE;
    }
}

/* Moves back to the next item whose line has a choice of ends; false when none is left. The items
 * on the way have no choice: a bound one starts no line, and one that cannot fit overflows. */
static inline bool
mj_window_move(MjWindow *window, MjSolver *solver)
{
    while (window->start > 0) {
        const size_t start = --window->start;
        const size_t nearest = window->nearest;

        if (solver->items[start].bound && start > 0) {
            solver->cost[start] = MJ_IMPOSSIBLE;
        } else if (solver->may_overflow && mj_solver_slack(solver, start, nearest) < 0) {
            mj_window_record(window, solver, (MjBreak){ nearest, solver->cost[nearest] });
        } else {
            mj_window_fit(window, solver);
            return true;
        }
    }
    return false;
}
