#include "break/justify.h"

#include "break/fill.h"
#include "break/window.h"

/* If a line must stay short, let it be the last, or one that has no room for the next word: the
 * reader sees no reason for any other. */
enum { UNAVOIDABLE_SHORT_LINE_COST = MJ_SHORT_LINE_COST / 10 };

/* A stub reads as the end of its paragraph, so it is worse than one more short line. */
enum { STUB_COST = 700 };

static bool
can_pad(int64_t slack, int64_t gaps, int64_t max_gap)
{
    return slack <= gaps * (max_gap - 1);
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

        if (!can_pad(slack, mj_count_gaps(start, line->end), max_gap))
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

/* Under half full, though the word that starts the next line would fit. */
static bool
is_stub(const MjSolver *solver, size_t end, int64_t slack)
{
    return 2 * slack > solver->width && slack > solver->items[end].width;
}

static int64_t
short_line_cost(const MjSolver *solver, size_t start, size_t end)
{
    if (end == solver->count)
        return UNAVOIDABLE_SHORT_LINE_COST;

    const int64_t slack = mj_solver_slack(solver, start, end);
    const int64_t for_stub = is_stub(solver, end, slack) ? STUB_COST : 0;

    if (!has_room_for_more(solver, start, end))
        return UNAVOIDABLE_SHORT_LINE_COST + for_stub;
    /* An emptier line costs more, but so little that the lines above are not loosened to fill it.
     */
    return MJ_SHORT_LINE_COST + 2 * slack * slack / solver->width + for_stub;
}

static inline int64_t
line_cost(const Search *search, size_t start, size_t end)
{
    const MjSolver *solver = search->solver;
    const int64_t slack = mj_solver_slack(solver, start, end);
    const int64_t gaps = mj_count_gaps(start, end);

    if (end == solver->count && search->last_line != MJ_LAST_LINE_JUSTIFY)
        return 0;
    if (can_pad(slack, gaps, search->max_gap))
        return gaps > 0 ? mj_stretch_cost(slack, gaps) : 0;
    return short_line_cost(solver, start, end);
}

static MjBreak
best_line(const Search *search, const MjWindow *window)
{
    const int64_t least_rest = mj_window_least_rest(window);
    MjBreak best = { window->nearest, search->ceiling };

    for (size_t end = window->farthest; end >= window->nearest; end--) {
        if (!may_end_at(search->solver, end))
            continue;

        const int64_t cost = line_cost(search, window->start, end);

        best = mj_cheaper_break(best, (MjBreak){ end, cost + search->solver->cost[end] });
        if (MIN(cost, MJ_SHORT_LINE_COST) + least_rest >= best.total)
            break; /* emptier lines only cost more */
    }
    return best;
}

/* What the items before START cost at the least, on LINES lines or more: each spare column costs 1
 * to fill, unless a line is left short. */
static int64_t
least_cost_above(const MjSolver *solver, size_t start, size_t lines)
{
    const int64_t room = (int64_t)lines * (solver->width + 1);
    const int64_t used = solver->left[start] - solver->left[0];

    return MIN(room - used, UNAVOIDABLE_SHORT_LINE_COST);
}

/* The greedy layout sorts the items into bands. Band N ends with the item that starts its line N,
 * and a line that starts anywhere in that band has at least N lines above it. The earlier in the
 * band it starts, the emptier those are, so most of a band cannot beat the greedy layout and is
 * skipped. That saves a tenth of the time that prose takes.
 *
 * Returns the least cost in BAND, given the least in the band after it. */
static int64_t
search_band(const Search *search, MjWindow *window, size_t band, int64_t least_below)
{
    MjSolver *solver = search->solver;
    const size_t first = band > 0 ? mj_solver_line_start(solver, band - 1) + 1 : 0;
    const size_t last = mj_solver_line_start(solver, band);
    int64_t least = MJ_IMPOSSIBLE;

    /* No line from this band ends later than the greedy one. */
    if (band < solver->line_count)
        window->farthest = MIN(window->farthest, solver->lines[band].end);
    while (window->start > first &&
           least_cost_above(solver, window->start - 1, band) + least_below < search->ceiling &&
           mj_window_move(window, solver)) {
        const MjBreak best = best_line(search, window);

        mj_window_record(window, solver, best);
        least = MIN(least, best.total);
    }
    while (window->start > first)
        solver->cost[--window->start] = MJ_IMPOSSIBLE;
    return MIN(least, solver->cost[last]);
}

/* Gives the solver the greedy layout, and the search that cost to beat. A paragraph with a word
 * that overflows has no greedy layout: it is taken as one line, and nothing is skipped. */
static void
start_from_greedy_layout(Search *search)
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

/* The paragraph is not empty. */
static int64_t
break_for_mail(MjSolver *solver, MjLastLine last_line, int64_t max_gap)
{
    Search search = { solver, last_line, max_gap, MJ_IMPOSSIBLE };
    MjWindow window = mj_window_open(solver);
    int64_t least = 0;

    start_from_greedy_layout(&search);
    for (size_t band = solver->line_count + 1; band-- > 0;)
        least = search_band(&search, &window, band, least);
    mj_solver_trace(solver);
    pad_lines(solver, solver->line_count - (last_line == MJ_LAST_LINE_JUSTIFY ? 0 : 1), max_gap);
    return solver->cost[0];
}

int64_t
mj_justify(MjSolver *solver, MjLastLine last_line, size_t max_gap)
{
    if (solver->count == 0) {
        solver->line_count = 0;
        return 0;
    }

    const int64_t widest = (int64_t)max_gap;
    const int64_t cost = break_for_mail(solver, last_line, widest);
    const int64_t affordable = cost + MJ_FULL_LAST_LINE_WORTH;

    if (last_line != MJ_LAST_LINE_AUTO || !mj_fill(solver, affordable + 1))
        return cost;
    if (pad_lines(solver, solver->line_count, widest))
        return solver->cost[0];
    /* The filled layout is no good, and has overwritten the first. */
    return break_for_mail(solver, last_line, widest);
}
