#include "break/fill.h"

#include "break/ties.h"
#include "break/window.h"

/* The best line of two words or more from the window's start, if one costs less than CEILING.
 * Between equal totals the fuller line has the first smaller gap, as the tie rule asks. */
static MjBreak
best_stretched_line(const MjSolver *solver, const MjWindow *window, int64_t ceiling)
{
    const size_t start = window->start;
    const size_t nearest = MAX(window->nearest, start + 2);
    const int64_t least_rest = mj_window_least_rest(window);
    MjBreak best = { start + 1, ceiling };

    for (size_t end = window->farthest; end >= nearest; end--) {
        const int64_t cost =
            mj_stretch_cost(mj_solver_slack(solver, start, end), mj_count_gaps(start, end));

        best = mj_cheaper_break(best, (MjBreak){ end, cost + solver->cost[end] });
        if (cost + least_rest >= best.total)
            break; /* emptier lines only cost more */
    }
    return best;
}

static MjBreak
lone_word_line(const MjSolver *solver, const MjWindow *window)
{
    const size_t end = window->start + 1;
    const bool is_short = mj_solver_slack(solver, window->start, end) > 0;

    if (end < window->nearest)
        return (MjBreak){ end, MJ_IMPOSSIBLE };
    return (MjBreak){ end, (is_short ? MJ_SHORT_LINE_COST : 0) + solver->cost[end] };
}

static MjBreak
best_line(const MjSolver *solver, const MjWindow *window, int64_t ceiling, size_t *tie_budget)
{
    const MjBreak stretched = best_stretched_line(solver, window, ceiling);
    const MjBreak lone = lone_word_line(solver, window);

    if (lone.total == stretched.total && lone.total < ceiling)
        return mj_lone_word_wins(solver, window->start, stretched.end, tie_budget) ? lone
                                                                                   : stretched;
    return mj_cheaper_break(stretched, lone);
}

/* What filling the lines before item END costs at the least: 1 for each column that is left over
 * when the items are laid end to end on whole lines, unless a line is left short. */
static int64_t
least_cost_before(const MjSolver *solver, size_t end)
{
    if (end == 0 || solver->may_overflow || solver->has_wide_gap)
        return 0;

    /* Both include the space that a line break stands for. */
    const int64_t line = solver->width + 1;
    const int64_t text = line - mj_solver_slack(solver, 0, end);

    return text > 0 ? MIN((line - text % line) % line, MJ_SHORT_LINE_COST) : 0;
}

/* Moves WINDOW past the items that start a line only in layouts that cost CEILING or more. */
static void
skip_hopeless_starts(MjWindow *window, MjSolver *solver, int64_t ceiling)
{
    while (window->start > 0 && least_cost_before(solver, window->start - 1) >= ceiling)
        solver->cost[--window->start] = MJ_IMPOSSIBLE;
}

bool
mj_fill(MjSolver *solver, int64_t ceiling)
{
    size_t tie_budget = MJ_TIE_BUDGET;

    if (least_cost_before(solver, solver->count) >= ceiling)
        return false;
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);) {
        mj_window_record(&window, solver, best_line(solver, &window, ceiling, &tie_budget));
        skip_hopeless_starts(&window, solver, ceiling);
    }
    if (solver->cost[0] >= ceiling)
        return false;
    mj_solver_trace(solver);
    return true;
}
