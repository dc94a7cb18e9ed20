#include "break/solver.h"

MjSolver *
mj_solver_new(void)
{
    return g_new0(MjSolver, 1);
}

static void
free_arrays(MjSolver *solver)
{
    g_free(solver->left);
    g_free(solver->right);
    g_free(solver->cost);
    g_free(solver->next);
    g_free(solver->lines);
}

void
mj_solver_free(MjSolver *solver)
{
    free_arrays(solver);
    g_free(solver);
}

static void
reserve(MjSolver *solver, size_t count)
{
    if (count <= solver->capacity)
        return;
    free_arrays(solver);
    solver->capacity = MAX(count, 2 * solver->capacity);
    solver->left = g_new(int64_t, solver->capacity);
    solver->right = g_new(int64_t, solver->capacity);
    solver->cost = g_new(int64_t, solver->capacity);
    solver->next = g_new(size_t, solver->capacity);
    solver->lines = g_new(MjSetLine, solver->capacity);
}

void
mj_solver_load(MjSolver *solver, const MjItem *items, size_t count, size_t width, int64_t indent)
{
    /* A forced break is a gap that no line is wide enough to span. */
    const int64_t forced_gap = (int64_t)width + ABS(indent) + 1;
    int64_t column = 0;
    int64_t unbroken = indent; /* the width of an item together with those that it is bound to */
    int64_t widest = 0;
    bool has_wide_gap = false;

    reserve(solver, count + 1);
    for (size_t i = 0; i < count; i++) {
        const MjItem item = items[i];

        solver->left[i] = column + (item.forced ? forced_gap : item.space);
        solver->right[i] = column = solver->left[i] + item.width;
        unbroken = (item.bound || i == 0 ? unbroken + item.space : 0) + item.width;
        widest = MAX(widest, unbroken);
        has_wide_gap |= item.space > 1 || item.forced;
    }
    if (count > 0)
        solver->left[0] -= indent;
    solver->items = items;
    solver->count = count;
    solver->width = (int64_t)width;
    solver->may_overflow = widest > solver->width;
    solver->has_wide_gap = has_wide_gap;
}

void
mj_solver_break_greedily(MjSolver *solver)
{
    const size_t count = solver->count;

    solver->line_count = 0;
    for (size_t end = 0; end < count;) {
        const int64_t edge = solver->left[end] + solver->width;

        while (end < count && solver->right[end] <= edge)
            end++;
        while (end < count && solver->items[end].bound)
            end--;
        solver->lines[solver->line_count++] = (MjSetLine){ .end = end };
    }
}

void
mj_solver_trace(MjSolver *solver)
{
    solver->line_count = 0;
    for (size_t start = 0; start < solver->count; start = solver->next[start])
        solver->lines[solver->line_count++] = (MjSetLine){ .end = solver->next[start] };
}
