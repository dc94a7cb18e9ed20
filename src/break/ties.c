#include "break/ties.h"

typedef struct {
    size_t start, end; /* the line */
    size_t gap;        /* the next one to read in it */
} GapCursor;

/* The width of the next gap of a layout. Zero after the last, so that the shorter list wins. */
static size_t
read_gap(const MjSolver *solver, GapCursor *cursor)
{
    while (cursor->start + cursor->gap + 1 >= cursor->end) {
        if (cursor->end == solver->count)
            return 0;
        *cursor = (GapCursor){ cursor->end, solver->next[cursor->end], 0 };
    }

    const int64_t slack = mj_solver_slack(solver, cursor->start, cursor->end);

    return mj_gap_width(mj_spread((size_t)MAX(slack, 0), cursor->end - cursor->start - 1),
                        cursor->gap++);
}

bool
mj_lone_word_wins(const MjSolver *solver, size_t start, size_t end, size_t *budget)
{
    GapCursor lone = { start, start + 1, 0 };
    GapCursor fuller = { start, end, 0 };

    for (; *budget > 0; --*budget) {
        const size_t lone_gap = read_gap(solver, &lone);
        const size_t fuller_gap = read_gap(solver, &fuller);

        if (lone_gap != fuller_gap)
            return lone_gap < fuller_gap;
        /* From a gap that they share, both layouts go on alike. */
        if (lone_gap == 0 || (lone.start == fuller.start && lone.gap == fuller.gap))
            break;
    }
    return false;
}
