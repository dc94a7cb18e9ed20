#include "text/judge/weigh.h"

/* The compiler adds eight of these at a step, and keeps them all in registers. */
typedef int16_t Eight __attribute__((vector_size(8 * sizeof(int16_t))));

void
mj_add_up(MjSums *sums, const MjObservation *seen)
{
    const MjWeights *weights = mj_weights();
    Eight totals[MJ_SUM_COUNT / 8];

    memcpy(totals, sums->of, sizeof totals);
    for (size_t i = 0; i < seen->count; i++) {
        const int16_t *worth = weights->of_feature[seen->found[i].feature];

        for (size_t j = 0; j < G_N_ELEMENTS(totals); j++) {
            Eight some;

            memcpy(&some, worth + 8 * j, sizeof some);
            totals[j] += seen->found[i].value * some;
        }
    }
    memcpy(sums->of, totals, sizeof totals);
}

MjScores
mj_weigh(const MjSums *sums)
{
    const MjWeights *weights = mj_weights();
    int16_t patterns[MJ_SUM_COUNT];
    MjScores scores;

    for (size_t i = 0; i < MJ_SUM_COUNT; i++)
        patterns[i] = (int16_t)MAX(sums->of[i], 0);
    for (MjQuestion question = 0; question < MJ_QUESTION_COUNT; question++) {
        int by_patterns = 0;

        for (size_t i = 0; i < MJ_SUM_COUNT; i++)
            by_patterns += patterns[i] * weights->of_pattern[question][i];
        scores.of[question] = sums->of[question] + by_patterns / MJ_WEIGHT_SCALE;
    }
    return scores;
}

static int
score_without(const MjObservation *seen, const char *reason)
{
    MjObservation rest = { 0 };
    MjSums sums = { 0 };

    for (size_t i = 0; i < seen->count; i++) {
        if (g_strcmp0(mj_reason_of(seen->found[i]), reason) != 0)
            rest.found[rest.count++] = seen->found[i];
    }
    mj_add_up(&sums, &rest);
    return mj_weigh(&sums).of[MJ_IS_PROSE];
}

const char *
mj_weightiest_reason(const MjObservation *seen)
{
    const char *weightiest = NULL;
    int best = INT_MIN;

    for (size_t i = 0; i < seen->count; i++) {
        const char *reason = mj_reason_of(seen->found[i]);
        const int score = reason != NULL ? score_without(seen, reason) : best;

        if (score > best) {
            weightiest = reason;
            best = score;
        }
    }
    return weightiest;
}
