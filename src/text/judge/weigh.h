/* weigh: from what was observed of a row to scores, and to the reason for a low one. */
#pragma once

#include "text/judge/weights.h"

/* For each MjQuestion, in the unit of the weights. Above zero means yes. */
typedef struct {
    int of[MJ_QUESTION_COUNT];
} MjScores;

MjScores mj_weigh(const MjObservation *seen);

/* The reason whose features, together, speak most against the row's being prose. NULL if the row
 * has no sign of layout. */
const char *mj_weightiest_reason(const MjObservation *seen);
