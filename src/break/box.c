#include "break/box.h"

static int64_t
cube(int64_t side)
{
    return side * side * side;
}

/* The greedy layout, without regard to bound items. No other has fewer lines, or holds more items
 * in the same number of lines. */
static void
break_at_any_item(MjSolver *solver)
{
    for (size_t start = 0, end = 1; start < solver->count; start = end++) {
        while (end < solver->count && mj_solver_slack(solver, start, end + 1) >= 0)
            end++;
        solver->next[start] = end;
    }
    mj_solver_trace(solver);
}

/* The least cost from START on, given in BELOW the least costs with one line fewer. */
static int64_t
best_line(const MjSolver *solver, size_t start, const int64_t *below, uint32_t *best_end)
{
    int64_t best = MJ_IMPOSSIBLE;

    for (size_t end = start + 1; end <= solver->count; end++) {
        const int64_t slack = mj_solver_slack(solver, start, end);

        if (slack < 0)
            break;
        if (cube(slack) + below[end] <= best) {
            best = cube(slack) + below[end];
            *best_end = (uint32_t)end;
        }
    }
    return best;
}

/* Works upwards from the last line. Expects the greedy lines, and replaces them. */
static int64_t
balance(MjSolver *solver, size_t height)
{
    const size_t count = solver->count;
    g_autofree uint32_t *ends = g_new0(uint32_t, height * (count + 1));
    int64_t *cost = solver->cost;

    for (size_t start = 0; start < count; start++)
        cost[start] = MJ_IMPOSSIBLE;
    cost[count] = 0;
    for (size_t row = height; row-- > 0;) {
        const size_t rows_above = MIN(row, solver->line_count);
        const size_t reach = rows_above > 0 ? solver->lines[rows_above - 1].end : 0;

        /* One array serves both rows: a start reads only later costs, which are still those of the
         * row below. */
        for (size_t start = 0; start <= reach && start < count; start++)
            cost[start] = best_line(solver, start, cost, &ends[row * count + start]);
        cost[count] += cube(solver->width);
    }
    for (size_t row = 0, start = 0; start < count; start = solver->next[start])
        solver->next[start] = ends[row++ * count + start];
    mj_solver_trace(solver);
    return cost[0];
}

MjBoxFit
mj_box(MjSolver *solver, size_t height)
{
    MjBoxFit fit = { .unbalance = -1 };

    for (size_t i = 0; i < solver->count; i++)
        fit.columns_needed = MAX(fit.columns_needed, solver->items[i].width);
    if ((int64_t)fit.columns_needed > solver->width)
        return fit;
    break_at_any_item(solver);
    fit.lines_needed = solver->line_count;
    if (fit.lines_needed <= height)
        fit.unbalance = balance(solver, height);
    return fit;
}
