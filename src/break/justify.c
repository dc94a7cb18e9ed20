#include "break/justify.h"

#include "break/fill.h"
#include "break/window.h"

/* If one line must stay short, let it be the last, or one that has no room for the next word:
 * any other is a stub, for which the reader sees no reason. */
enum { UNAVOIDABLE_SHORT_LINE_COST = MJ_SHORT_LINE_COST / 10 };

/* Pads each line that has gaps and needs none over MAX_GAP. True if no line stays short. */
static bool
pad_lines(MjSolver *solver, size_t line_count, int64_t max_gap)
{
    bool all_full = true;
    size_t start = 0;

    for (size_t i = 0; i < line_count; i++) {
        MjSetLine *line = &solver->lines[i];
        const int64_t slack = mj_solver_slack(solver, start, line->end);

        if (slack > mj_count_gaps(start, line->end) * (max_gap - 1))
            all_full = false;
        else if (slack > 0)
            line->padding = (size_t)slack;
        start = line->end;
    }
    return all_full;
}

int64_t
mj_justify_contest(MjSolver *solver)
{
    mj_fill(solver, MJ_IMPOSSIBLE);
    pad_lines(solver, solver->line_count, solver->width + 1);
    return solver->cost[0];
}

static int64_t
mail_line_cost(const MjSolver *solver, size_t start, size_t end, MjLastLine last_line,
               int64_t max_gap)
{
    const int64_t slack = mj_solver_slack(solver, start, end);
    const int64_t gaps = mj_count_gaps(start, end);

    if (end == solver->count && last_line != MJ_LAST_LINE_JUSTIFY)
        return 0;
    if (slack <= gaps * (max_gap - 1))
        return gaps > 0 ? mj_stretch_cost(slack, gaps) : 0;
    if (end == solver->count || mj_solver_slack(solver, start, end + 1) < 0)
        return UNAVOIDABLE_SHORT_LINE_COST;
    /* Too gentle a slope to loosen the lines above for the sake of a short one. */
    return MJ_SHORT_LINE_COST + 2 * slack * slack / solver->width;
}

static void
choose_mail_break(MjSolver *solver, MjWindow *window, MjLastLine last_line, int64_t max_gap)
{
    const int64_t floor = mj_window_floor(window);
    int64_t best = MJ_IMPOSSIBLE;
    size_t best_end = window->nearest;

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        const int64_t own = mail_line_cost(solver, window->start, end, last_line, max_gap);
        const int64_t total = own + solver->cost[end];

        best_end = total < best ? end : best_end;
        best = MIN(total, best);
        if (MIN(own, MJ_SHORT_LINE_COST) + floor >= best)
            break; /* emptier lines only cost more */
    }
    mj_window_settle(window, solver, best_end, best);
}

static int64_t
break_for_mail(MjSolver *solver, MjLastLine last_line, int64_t max_gap)
{
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_mail_break(solver, &window, last_line, max_gap);
    mj_solver_trace(solver);
    if (solver->line_count > 0)
        pad_lines(solver, solver->line_count - (last_line != MJ_LAST_LINE_JUSTIFY), max_gap);
    return solver->cost[0];
}

/* Each spare column costs at least 1 to fill, and the fewest lines leave the fewest. */
static int64_t
least_fill_cost(const MjSolver *solver)
{
    const int64_t pitch = solver->width + 1;
    const int64_t length = pitch - mj_solver_slack(solver, 0, solver->count);

    for (size_t i = 0; i < solver->count; i++) {
        if (solver->items[i].wide || solver->items[i].forced)
            return 0;
    }
    return solver->may_overflow || length <= 0 ? 0 : (pitch - length % pitch) % pitch;
}

int64_t
mj_justify(MjSolver *solver, MjLastLine last_line, size_t max_gap)
{
    const int64_t widest = (int64_t)max_gap;
    const int64_t cost = break_for_mail(solver, last_line, widest);
    const int64_t affordable = cost + MJ_FULL_LAST_LINE_WORTH;

    if (last_line != MJ_LAST_LINE_AUTO || solver->count == 0 ||
        least_fill_cost(solver) > affordable)
        return cost;
    if (mj_fill(solver, affordable + 1) && pad_lines(solver, solver->line_count, widest))
        return solver->cost[0];
    return break_for_mail(solver, last_line, widest);
}
