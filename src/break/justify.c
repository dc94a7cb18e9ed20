#include "break/justify.h"

#include "break/fill.h"
#include "break/window.h"

/* If one line must stay short, let it be the last. */
enum { SHORT_LAST_LINE_COST = MJ_SHORT_LINE_COST / 2 };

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
    if (end == solver->count)
        return SHORT_LAST_LINE_COST;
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

/* The most that filling every line can cost if no gap passes MAX_GAP. Negative if the gaps could
 * not take up the room that even the fewest lines would leave. */
static int64_t
dearest_fill(const MjSolver *solver, int64_t max_gap)
{
    const int64_t count = (int64_t)solver->count;
    const int64_t extra = max_gap - 1;

    if (count == 0 || solver->may_overflow)
        return count * extra * extra;

    const int64_t pitch = solver->width + 1;
    const int64_t length = pitch - mj_solver_slack(solver, 0, solver->count);
    const int64_t fewest = (length + pitch - 1) / pitch;
    /* Each further line brings more room, and leaves one gap fewer to take it up. */
    const int64_t most = (length + count * extra) / (pitch + extra);

    return most < fewest ? -1 : (most * pitch - length) * extra;
}

int64_t
mj_justify(MjSolver *solver, MjLastLine last_line, size_t max_gap)
{
    const int64_t widest = (int64_t)max_gap;
    const int64_t dearest = last_line == MJ_LAST_LINE_AUTO ? dearest_fill(solver, widest) : -1;

    if (dearest >= 0 && mj_fill(solver, dearest + 1) &&
        pad_lines(solver, solver->line_count, widest))
        return solver->cost[0];
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_mail_break(solver, &window, last_line, widest);
    mj_solver_trace(solver);
    if (solver->line_count > 0)
        pad_lines(solver, solver->line_count - (last_line != MJ_LAST_LINE_JUSTIFY), widest);
    return solver->cost[0];
}
