#include "support/exhaustive.h"

Problem
random_problem(GRand *random, bool mail)
{
    const int width = g_rand_int_range(random, 3, 30);
    const int widest = g_rand_boolean(random) ? 3 : width + (mail ? 3 : 0);
    Problem problem = {
        .count = g_rand_int_range(random, 1, MOST_ITEMS + 1),
        .width = width,
        .indent = mail && g_rand_boolean(random) ? g_rand_int_range(random, -4, 3) : 0,
    };

    for (size_t i = 0; i < problem.count; i++) {
        problem.items[i].width = g_rand_int_range(random, 1, widest + 1);
        problem.items[i].bound = mail && i > 0 && g_rand_int_range(random, 0, 6) == 0;
        problem.items[i].space = mail && i > 0 && g_rand_int_range(random, 0, 12) == 0 ? 2 : 1;
        problem.items[i].forced =
            mail && i > 0 && !problem.items[i].bound && g_rand_int_range(random, 0, 20) == 0;
    }
    return problem;
}

LineShape
line_shape(const Problem *problem, const Layout *layout, size_t index)
{
    const size_t start = index > 0 ? layout->ends[index - 1] : 0;
    const size_t end = layout->ends[index];
    int64_t used = start == 0 ? problem->indent : 0;

    for (size_t i = start; i < end; i++)
        used += problem->items[i].width + (i > start ? problem->items[i].space : 0);

    const bool is_last = end == problem->count;
    int64_t with_more = used;
    bool is_full = false;

    for (size_t i = end; i < problem->count && (i == end || problem->items[i].bound); i++) {
        with_more += problem->items[i].space + problem->items[i].width;
        is_full |= problem->items[i].forced || with_more > problem->width;
    }

    const bool is_stub = !is_last && 2 * used < problem->width &&
                         used + 1 + problem->items[end].width <= problem->width;

    return (LineShape){ problem->width - used, (int64_t)(end - start - 1), is_last, is_full,
                        is_stub };
}

/* A line may overflow, at no cost, only if it cannot be broken. */
static int64_t
price_line(const Problem *problem, Rule rule, const Layout *layout, size_t index)
{
    const size_t start = index > 0 ? layout->ends[index - 1] : 0;
    const LineShape line = line_shape(problem, layout, index);

    if (problem->items[start].bound)
        return FORBIDDEN;
    for (size_t i = start + 1; i < layout->ends[index]; i++) {
        if (problem->items[i].forced)
            return FORBIDDEN;
    }
    if (line.slack >= 0)
        return rule.line_cost(problem, line);
    for (size_t i = start + 1; i < layout->ends[index]; i++) {
        if (!problem->items[i].bound)
            return FORBIDDEN;
    }
    return 0;
}

/* Each bit of BREAKS stands for a gap, the highest for the first. */
static Layout
price_layout(const Problem *problem, Rule rule, unsigned breaks)
{
    Layout layout = { 0 };

    for (size_t end = 1; end <= problem->count; end++) {
        if (end == problem->count || (breaks >> (problem->count - 1 - end) & 1))
            layout.ends[layout.line_count++] = end;
    }
    layout.cost = rule.extra_cost != NULL ? rule.extra_cost(problem, layout.line_count) : 0;
    for (size_t i = 0; i < layout.line_count && layout.cost != FORBIDDEN; i++) {
        const int64_t cost = price_line(problem, rule, &layout, i);

        layout.cost = cost == FORBIDDEN ? FORBIDDEN : layout.cost + cost;
    }
    return layout;
}

Layout
best_layout(const Problem *problem, Rule rule)
{
    Layout best = { .cost = FORBIDDEN };

    g_assert_cmpuint(problem->count, >, 0);
    /* Fuller earlier lines come first. */
    for (unsigned breaks = 0; 2 * breaks < 1U << problem->count; breaks++) {
        const Layout layout = price_layout(problem, rule, breaks);

        if (layout.cost != FORBIDDEN && (best.cost == FORBIDDEN || layout.cost < best.cost ||
                                         (layout.cost == best.cost && rule.compare != NULL &&
                                          rule.compare(problem, &layout, &best) < 0)))
            best = layout;
    }
    return best;
}

void
load_problem(MjSolver *solver, const Problem *problem)
{
    mj_solver_load(solver, problem->items, problem->count, problem->width, problem->indent);
}

bool
has_layout(const MjSolver *solver, const Layout *layout)
{
    for (size_t i = 0; i < MIN(layout->line_count, solver->line_count); i++) {
        if (solver->lines[i].end != layout->ends[i])
            return false;
    }
    return solver->line_count == layout->line_count;
}
