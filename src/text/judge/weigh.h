/* weigh: from what was observed of a row to scores, and to the reason for a low one. */
#pragma once

#include "text/judge/weights.h"

/* For each MjQuestion, in the unit of the weights. Above zero means yes. */
typedef struct {
    int of[MJ_QUESTION_COUNT];
} MjScores;

/* What some features are worth: for each question, and then for each pattern. */
typedef struct {
    int16_t of[MJ_SUM_COUNT];
} MjSums;

/* Adds to SUMS what the features in SEEN are worth. */
void mj_add_up(MjSums *sums, const MjObservation *seen);

MjScores mj_weigh(const MjSums *sums);

/* The reason whose features, together, speak most against the row's being prose. NULL if the row
 * has no sign of layout. */
const char *mj_weightiest_reason(const MjObservation *seen);
