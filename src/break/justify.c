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

typedef struct {
    MjSolver *solver;
    MjLastLine last_line;
    int64_t max_gap;
    int64_t ceiling; /* more than the best layout costs */
} Search;

static bool
may_end_at(const MjSolver *solver, size_t end)
{
    return end == solver->count || !solver->items[end].bound;
}

/* Whether the next item fits, with those that are bound to it. */
static bool
has_room_for_more(const MjSolver *solver, size_t start, size_t end)
{
    do
        end++;
    while (!may_end_at(solver, end));
    return mj_solver_slack(solver, start, end) >= 0;
}

static inline int64_t
line_cost(const Search *search, size_t start, size_t end)
{
    const MjSolver *solver = search->solver;
    const int64_t slack = mj_solver_slack(solver, start, end);
    const int64_t gaps = mj_count_gaps(start, end);

    if (end == solver->count && search->last_line != MJ_LAST_LINE_JUSTIFY)
        return 0;
    if (slack <= gaps * (search->max_gap - 1))
        return gaps > 0 ? mj_stretch_cost(slack, gaps) : 0;
    if (end == solver->count || !has_room_for_more(solver, start, end))
        return UNAVOIDABLE_SHORT_LINE_COST;
    /* Too gentle a slope to loosen the lines above for the sake of a short one. */
    return MJ_SHORT_LINE_COST + 2 * slack * slack / solver->width;
}

static int64_t
choose_break(const Search *search, MjWindow *window)
{
    const int64_t floor = mj_window_floor(window);
    int64_t best = search->ceiling;
    size_t best_end = window->nearest;

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        if (!may_end_at(search->solver, end))
            continue;

        const int64_t own = line_cost(search, window->start, end);
        const int64_t total = own + search->solver->cost[end];

        best_end = total < best ? end : best_end;
        best = MIN(total, best);
        if (MIN(own, MJ_SHORT_LINE_COST) + floor >= best)
            break; /* emptier lines only cost more */
    }
    mj_window_settle(window, search->solver, best_end, best);
    return best;
}

/* Settles the starts that need at least LINES lines above them, and returns their least cost.
 * None costs less than FLOOR, and each spare column above costs 1, so most need no look. */
static int64_t
search_band(const Search *search, MjWindow *window, size_t lines, int64_t floor)
{
    MjSolver *solver = search->solver;
    const size_t first = lines > 0 ? mj_solver_line_start(solver, lines - 1) + 1 : 0;
    const int64_t edge = solver->left[0] + (int64_t)lines * (solver->width + 1);
    int64_t least = MJ_IMPOSSIBLE;

    /* No line from here ends later than the greedy one. */
    if (lines < solver->line_count)
        window->farthest = MIN(window->farthest, solver->lines[lines].end);
    while (window->start > first &&
           MIN(edge - solver->left[window->start - 1], UNAVOIDABLE_SHORT_LINE_COST) + floor <
               search->ceiling &&
           mj_window_move(window, solver)) {
        const int64_t cost = choose_break(search, window);

        least = MIN(least, cost);
    }
    while (window->start > first)
        solver->cost[--window->start] = MJ_IMPOSSIBLE;
    return MIN(least, solver->cost[mj_solver_line_start(solver, lines)]);
}

/* Gives the solver the greedy layout, and the search its cost to beat. */
static void
set_ceiling(Search *search)
{
    MjSolver *solver = search->solver;

    if (solver->may_overflow) {
        solver->lines[0].end = solver->count;
        solver->line_count = 1;
        return;
    }
    mj_solver_break_greedily(solver);
    search->ceiling = 1;
    for (size_t line = 0; line < solver->line_count; line++)
        search->ceiling +=
            line_cost(search, mj_solver_line_start(solver, line), solver->lines[line].end);
}

static int64_t
break_for_mail(MjSolver *solver, MjLastLine last_line, int64_t max_gap)
{
    Search search = { solver, last_line, max_gap, MJ_IMPOSSIBLE };
    MjWindow window = mj_window_open(solver);
    int64_t floor = 0;

    set_ceiling(&search);
    for (size_t lines = solver->line_count + 1; solver->count > 0 && lines-- > 0;)
        floor = search_band(&search, &window, lines, floor);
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

    return solver->may_overflow || solver->has_wide_gap || length <= 0
               ? 0
               : (pitch - length % pitch) % pitch;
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
