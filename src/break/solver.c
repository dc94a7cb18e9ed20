#include "break/solver.h"

#include <string.h>

MjSolver *
mj_solver_new(void)
{
    return g_new0(MjSolver, 1);
}

static void
free_arrays(MjSolver *solver)
{
    g_free(solver->barred);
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
    solver->barred = g_new(bool, solver->capacity);
    solver->left = g_new(int64_t, solver->capacity);
    solver->right = g_new(int64_t, solver->capacity);
    solver->cost = g_new(int64_t, solver->capacity);
    solver->next = g_new(size_t, solver->capacity);
    solver->lines = g_new(MjSetLine, solver->capacity);
}

void
mj_solver_load(MjSolver *solver, const MjItem *items, size_t count, size_t width, int64_t indent)
{
    reserve(solver, count + 1);

    bool *barred = solver->barred;
    int64_t *left = solver->left;
    int64_t *right = solver->right;
    int64_t column = 0;
    int64_t run = indent;
    int64_t widest_run = 0;

    for (size_t i = 0; i < count; i++) {
        barred[i] = items[i].bound;
        left[i] = column + !items[i].tight;
        right[i] = left[i] + items[i].width;
        run = (items[i].bound || i == 0 ? run + !items[i].tight : 0) + items[i].width;
        widest_run = MAX(widest_run, run);
        column = right[i];
    }
    if (count > 0)
        left[0] -= indent;
    solver->items = items;
    solver->count = count;
    solver->width = (int64_t)width;
    solver->may_overflow = widest_run > solver->width;
}

/* Filling the lines from the top gives the latest place for each break, filling them from the
 * bottom the earliest. */
size_t
mj_solver_bar_detours(MjSolver *solver)
{
    const size_t count = solver->count;
    size_t *latest = solver->next;
    size_t lines = 0;

    for (size_t start = 0, end = 0; start < count; start = end) {
        latest[lines++] = start;
        while (end < count && mj_solver_slack(solver, start, end + 1) >= 0)
            end++;
        while (end < count && solver->items[end].bound)
            end--;
    }
    for (size_t line = lines, end = count, start = count; line-- > 0; end = start) {
        memset(solver->barred + latest[line] + 1, true, end - MIN(end, latest[line] + 1));
        while (start > 0 && mj_solver_slack(solver, start - 1, end) >= 0)
            start--;
        while (start > 0 && solver->items[start].bound)
            start++;
    }
    return lines;
}

void
mj_solver_unbar_detours(MjSolver *solver)
{
    for (size_t i = 0; i < solver->count; i++)
        solver->barred[i] = solver->items[i].bound;
}

void
mj_solver_trace(MjSolver *solver)
{
    solver->line_count = 0;
    for (size_t start = 0; start < solver->count; start = solver->next[start])
        solver->lines[solver->line_count++] = (MjSetLine){ .end = solver->next[start] };
}
