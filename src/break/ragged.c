#include "break/ragged.h"

#include "break/window.h"

static MjBreak
best_line(const MjSolver *solver, const MjWindow *window)
{
    const int64_t least_rest = mj_window_least_rest(window);
    MjBreak best = { window->nearest, MJ_IMPOSSIBLE };

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        const int64_t slack = end < solver->count ? mj_solver_slack(solver, window->start, end) : 0;
        const int64_t cost = slack * slack;

        best = mj_cheaper_break(best, (MjBreak){ end, cost + solver->cost[end] });
        if (cost + least_rest >= best.total)
            break; /* emptier lines only cost more */
    }
    return best;
}

int64_t
mj_ragged(MjSolver *solver)
{
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        mj_window_record(&window, solver, best_line(solver, &window));
    mj_solver_trace(solver);
    return solver->cost[0];
}
