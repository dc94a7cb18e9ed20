#include "text/judge/judge.h"

#include "text/judge/rules.h"
#include "text/judge/weigh.h"

#define NEVER (INT64_MIN / 4)

/* One row's scores, and the best way to reach it as layout and as prose. */
typedef struct {
    int64_t prose;     /* for its being prose rather than layout */
    int64_t continues; /* for its going on from the row above, if both are */
    bool layout_follows_prose, prose_follows_prose;
} Step;

/* What the rows share is added up once for all of them. */
static void
weigh_rows(const MjBlock *block, Step *steps)
{
    MjObservation seen = { 0 };
    MjSums shared = { 0 };

    mj_observe_block(block, &seen);
    mj_add_up(&shared, &seen);
    for (size_t i = 0; i < block->row_count; i++) {
        MjSums sums = shared;

        seen.count = 0;
        mj_observe_row(block, &block->rows[i], &seen);
        mj_add_up(&sums, &seen);

        const MjScores scores = mj_weigh(&sums);

        steps[i].prose += scores.of[MJ_IS_PROSE];
        steps[i].continues += scores.of[MJ_CONTINUES];
        steps[i + 1].prose += scores.of[MJ_BELOW_IS_PROSE];
        steps[i + 1].continues += scores.of[MJ_RUNS_ON];
        if (i > 0)
            steps[i - 1].prose += scores.of[MJ_ABOVE_IS_PROSE];
    }
}

/* A marker that a sentence could have put there does not stop it. */
static void
force_rows(const MjBlock *block, Step *steps)
{
    for (size_t i = 0; i < block->row_count; i++) {
        const MjRow *row = &block->rows[i];

        steps[i].prose = G_MAXINT32;
        steps[i].continues = !(i > 0 && row->marker.is_sure &&
                               (mj_row_is_closed(row - 1) || row[-1].margin != row->margin));
    }
}

static void
apply_rules(const MjBlock *block, bool force, Step *steps)
{
    for (size_t i = 0; i < block->row_count; i++) {
        const MjRow *row = &block->rows[i];

        if (mj_rule_for(row, force) != NULL)
            steps[i].prose = NEVER;
        if (mj_starts_item(block, row))
            steps[i].continues = 0;
    }
}

/* Viterbi's algorithm, with two states. Between two rows of prose the better of joining and not
 * joining counts. Returns whether the last row is prose. */
static bool
find_best_path(Step *steps, size_t count, int64_t change)
{
    int64_t as_layout = 0;
    int64_t as_prose = steps[0].prose;

    for (Step *step = steps + 1; step < steps + count; step++) {
        const int64_t staying = as_prose + MAX(step->continues, 0);
        const int64_t entering = as_layout - change;

        step->layout_follows_prose = as_prose - change > as_layout;
        step->prose_follows_prose = staying > entering;
        as_layout = MAX(as_layout, as_prose - change);
        as_prose = MAX(staying, entering) + step->prose;
    }
    return as_prose > as_layout;
}

void
mj_judge(MjBlock *block, bool force)
{
    g_autofree Step *steps = g_new0(Step, block->row_count + 1);

    (force ? force_rows : weigh_rows)(block, steps);
    apply_rules(block, force, steps);

    bool is_prose = find_best_path(steps, block->row_count, mj_weights()->change);

    for (size_t i = block->row_count; i-- > 0;) {
        const bool above_is_prose =
            is_prose ? steps[i].prose_follows_prose : steps[i].layout_follows_prose;

        if (!is_prose)
            block->rows[i].role = MJ_ROLE_LAYOUT;
        else
            block->rows[i].role = above_is_prose && steps[i].continues > 0 ? MJ_ROLE_CONTINUES_PROSE
                                                                           : MJ_ROLE_STARTS_PROSE;
        block->rows[i].join_score = (int)steps[i].continues;
        is_prose = above_is_prose;
    }
}

const char *
mj_why_layout(const MjBlock *block, const MjRow *row)
{
    const char *reason = mj_rule_for(row, false);

    if (reason != NULL)
        return reason;

    const MjObservation seen = mj_observe(block, row);

    reason = mj_weightiest_reason(&seen);
    return reason != NULL ? reason : "in doubt";
}
