#include "break/fill.h"

#include "break/ties.h"
#include "break/window.h"

typedef struct {
    MjSolver *solver;
    int64_t ceiling; /* any greater total comes out as this */
    size_t tie_budget;
} Search;

/* Where a line may end. */
typedef struct {
    size_t nearest, farthest;
    int64_t floor; /* no end short of the farthest leaves a rest that costs less */
} Ends;

/* Of two lines with gaps the fuller has the first smaller gap, so only a lone word needs the
 * tie rule spelt out. */
static inline void
choose_break(Search *search, size_t start, Ends ends)
{
    MjSolver *solver = search->solver;
    const int64_t edge = solver->left[start] + solver->width;
    const int64_t *right = solver->right + start;
    const int64_t *rest = solver->cost + start + 1;
    const int64_t fewest_gaps = mj_count_gaps(start, ends.nearest);
    int64_t best = search->ceiling;
    int64_t best_gaps = 0;

    for (int64_t gaps = mj_count_gaps(start, ends.farthest); gaps >= MAX(fewest_gaps, 1); gaps--) {
        const int64_t own = mj_stretch_cost(edge - right[gaps], gaps);

        best_gaps = own + rest[gaps] < best ? gaps : best_gaps;
        best = MIN(own + rest[gaps], best);
        if (own + ends.floor >= best)
            break; /* emptier lines only cost more */
    }

    const size_t end = start + 1 + (size_t)best_gaps;
    const int64_t alone =
        fewest_gaps > 0 ? MJ_IMPOSSIBLE : (right[0] < edge ? MJ_SHORT_LINE_COST : 0) + rest[0];
    const bool stands_alone =
        alone < best || (alone == best && best < search->ceiling &&
                         mj_lone_word_wins(solver, start, end, &search->tie_budget));

    solver->next[start] = stands_alone ? start + 1 : end;
    solver->cost[start] = MIN(alone, best);
}

static bool
search_all_layouts(MjSolver *solver, int64_t ceiling)
{
    Search search = { solver, ceiling, MJ_TIE_BUDGET };

    for (MjWindow window = mj_window_open(solver); mj_window_move(&window, solver);) {
        choose_break(&search, window.start,
                     (Ends){ window.nearest, window.farthest, mj_window_floor(&window) });
        mj_window_admit(&window, solver);
    }
    return solver->cost[0] < ceiling;
}

/* Settles each start, from LATEST back, whose line can reach ENDS. Returns those starts. */
static Ends
search_line(Search *search, size_t latest, Ends ends)
{
    MjSolver *solver = search->solver;
    Ends starts = { latest, latest, MJ_IMPOSSIBLE };

    for (size_t start = latest + 1; start-- > 0;) {
        if (mj_solver_slack(solver, start, ends.nearest) < 0)
            break;
        if (solver->items[start].bound && start > 0) {
            solver->cost[start] = MJ_IMPOSSIBLE;
            continue;
        }
        /* It moves by one on average. The first step needs no branch. */
        ends.farthest -= mj_solver_slack(solver, start, ends.farthest) < 0;
        while (mj_solver_slack(solver, start, ends.farthest) < 0)
            ends.farthest--;
        choose_break(search, start, ends);
        starts.nearest = start;
        starts.floor = MIN(starts.floor, solver->cost[start]);
    }
    return starts;
}

/* The solver holds the greedy layout. In no other with as few lines does a line start later. */
static bool
search_fewest_lines(MjSolver *solver, int64_t ceiling)
{
    Search search = { solver, ceiling, MJ_TIE_BUDGET };
    Ends ends = { solver->count, solver->count, 0 };

    solver->cost[solver->count] = 0;
    for (size_t line = solver->line_count; line-- > 0;)
        ends = search_line(&search, mj_solver_line_start(solver, line), ends);
    return solver->cost[0] < ceiling;
}

/* Each spare column costs at least 1, and one more line brings a whole line of them. So a layout
 * with the fewest lines nearly always wins, and about half of the breaks need no look. */
bool
mj_fill(MjSolver *solver, int64_t ceiling)
{
    int64_t least_with_more = 0;
    bool found = false;

    if (solver->count > 0 && !solver->may_overflow && solver->width <= MJ_SHORT_LINE_COST) {
        mj_solver_break_greedily(solver);
        least_with_more = (int64_t)solver->line_count * (solver->width + 1) +
                          mj_solver_slack(solver, 0, solver->count);
        found = search_fewest_lines(solver, MIN(ceiling, least_with_more));
    }
    found = found || (least_with_more < ceiling && search_all_layouts(solver, ceiling));
    if (found)
        mj_solver_trace(solver);
    return found;
}
