#include "break/ragged.h"

static void
choose_break(MjSolver *solver, const MjWindow *window)
{
    int64_t best = MJ_IMPOSSIBLE;
    size_t best_end = window->nearest;

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        const int64_t slack = end < solver->count ? mj_solver_slack(solver, window->start, end) : 0;

        if (slack * slack >= best)
            break; /* emptier lines only cost more */
        if (slack * slack + solver->cost[end] < best) {
            best = slack * slack + solver->cost[end];
            best_end = end;
        }
    }
    solver->cost[window->start] = best;
    solver->next[window->start] = best_end;
}

int64_t
mj_ragged(MjSolver *solver)
{
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_break(solver, &window);
    mj_solver_trace(solver);
    return solver->cost[0];
}
