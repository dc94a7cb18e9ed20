#include "break/ragged.h"

#include "break/window.h"

static void
choose_break(MjSolver *solver, MjWindow *window)
{
    const int64_t floor = mj_window_floor(window);
    int64_t best = MJ_IMPOSSIBLE;
    size_t best_end = window->nearest;

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        const int64_t slack = end < solver->count ? mj_solver_slack(solver, window->start, end) : 0;
        const int64_t total = slack * slack + solver->cost[end];

        best_end = total < best ? end : best_end;
        best = MIN(total, best);
        if (slack * slack + floor >= best)
            break; /* emptier lines only cost more */
    }
    mj_window_settle(window, solver, best_end, best);
}

int64_t
mj_ragged(MjSolver *solver)
{
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_break(solver, &window);
    mj_solver_trace(solver);
    return solver->cost[0];
}
