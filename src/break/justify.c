#include "break/justify.h"

#include "break/ties.h"
#include "break/window.h"

enum {
    SHORT_LINE_COST = 500,
    /* If one line must stay short, let it be the last. */
    SHORT_LAST_LINE_COST = SHORT_LINE_COST / 2,
};

static int64_t
count_gaps(size_t start, size_t end)
{
    return (int64_t)(end - start - 1);
}

/* Spreading SLACK evenly is the cheapest way to spread it. */
static int64_t
stretch_cost(int64_t slack, int64_t gaps)
{
    const int64_t each = (uint32_t)slack / (uint32_t)gaps;
    const int64_t wider = (uint32_t)slack % (uint32_t)gaps;

    return each * (slack + wider) + wider;
}

/* Pads each line that has gaps and needs none over MAX_GAP. True if no line stays short. */
static bool
pad_lines(MjSolver *solver, size_t line_count, int64_t max_gap)
{
    bool all_full = true;
    size_t start = 0;

    for (size_t i = 0; i < line_count; i++) {
        MjSetLine *line = &solver->lines[i];
        const int64_t slack = mj_solver_slack(solver, start, line->end);

        if (slack > count_gaps(start, line->end) * (max_gap - 1))
            all_full = false;
        else if (slack > 0)
            line->padding = (size_t)slack;
        start = line->end;
    }
    return all_full;
}

/* Of two lines with gaps the fuller has the first smaller gap, so only a lone word needs the
 * tie rule spelt out. Any total of CEILING or more comes out as CEILING. */
static void
choose_contest_break(MjSolver *solver, MjWindow *window, int64_t ceiling, size_t *tie_budget)
{
    const size_t start = window->start;
    const int64_t floor = mj_window_floor(window);
    const int64_t edge = solver->left[start] + solver->width;
    const int64_t *right = solver->right + start;
    const int64_t *rest = solver->cost + start + 1;
    int64_t best = ceiling;
    int64_t best_gaps = 0;

    for (int64_t gaps = count_gaps(start, window->farthest); gaps > 0; gaps--) {
        const int64_t own = stretch_cost(edge - right[gaps], gaps);

        best_gaps = own + rest[gaps] < best ? gaps : best_gaps;
        best = MIN(own + rest[gaps], best);
        if (own + floor >= best)
            break; /* emptier lines only cost more */
    }

    const size_t end = start + 1 + (size_t)best_gaps;
    const int64_t alone = (right[0] < edge ? SHORT_LINE_COST : 0) + rest[0];

    if (alone < best ||
        (alone == best && best < ceiling && mj_lone_word_wins(solver, start, end, tie_budget)))
        mj_window_settle(window, solver, start + 1, alone);
    else
        mj_window_settle(window, solver, end, best);
}

/* False, and no lines, if the total is CEILING or more. */
static bool
search_contest(MjSolver *solver, int64_t ceiling)
{
    size_t tie_budget = MJ_TIE_BUDGET;

    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_contest_break(solver, &window, ceiling, &tie_budget);
    if (solver->cost[0] >= ceiling)
        return false;
    mj_solver_trace(solver);
    return true;
}

/* Each spare column costs at least 1, and one more line brings a whole line of them. So a layout
 * with the fewest lines nearly always wins, and about half of the breaks need no look. */
static bool
solve_contest(MjSolver *solver, int64_t ceiling)
{
    if (solver->count == 0 || solver->may_overflow || solver->width > SHORT_LINE_COST)
        return search_contest(solver, ceiling);

    const int64_t fewest = (int64_t)mj_solver_bar_detours(solver);
    const int64_t least_with_more =
        fewest * (solver->width + 1) + mj_solver_slack(solver, 0, solver->count);
    const bool found = search_contest(solver, MIN(ceiling, least_with_more));

    mj_solver_unbar_detours(solver);
    return found || (least_with_more < ceiling && search_contest(solver, ceiling));
}

int64_t
mj_justify_contest(MjSolver *solver)
{
    solve_contest(solver, MJ_IMPOSSIBLE);
    pad_lines(solver, solver->line_count, solver->width + 1);
    return solver->cost[0];
}

static int64_t
mail_line_cost(const MjSolver *solver, size_t start, size_t end, MjLastLine last_line,
               int64_t max_gap)
{
    const int64_t slack = mj_solver_slack(solver, start, end);
    const int64_t gaps = count_gaps(start, end);

    if (end == solver->count && last_line != MJ_LAST_LINE_JUSTIFY)
        return 0;
    if (slack <= gaps * (max_gap - 1))
        return gaps > 0 ? stretch_cost(slack, gaps) : 0;
    if (end == solver->count)
        return SHORT_LAST_LINE_COST;
    /* Too gentle a slope to loosen the lines above for the sake of a short one. */
    return SHORT_LINE_COST + 2 * slack * slack / solver->width;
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
        if (MIN(own, SHORT_LINE_COST) + floor >= best)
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

    if (dearest >= 0 && solve_contest(solver, dearest + 1) &&
        pad_lines(solver, solver->line_count, widest))
        return solver->cost[0];
    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);)
        choose_mail_break(solver, &window, last_line, widest);
    mj_solver_trace(solver);
    if (solver->line_count > 0)
        pad_lines(solver, solver->line_count - (last_line != MJ_LAST_LINE_JUSTIFY), widest);
    return solver->cost[0];
}
