/* weights: what each feature is worth, in hundredths of the logarithm of the odds. `./dev train`
 * writes weights.c. */
#pragma once

#include "text/judge/features.h"

/* The questions that a row's features bear on. */
typedef enum {
    MJ_IS_PROSE,
    MJ_ABOVE_IS_PROSE,
    MJ_BELOW_IS_PROSE,
    MJ_CONTINUES, /* it goes on from the row above */
    MJ_RUNS_ON,   /* the row below goes on from it */
    MJ_QUESTION_COUNT,
} MjQuestion;

typedef struct {
    /* Laid out like this, the compiler weighs eight features at a step. */
    int16_t worth[MJ_QUESTION_COUNT][MJ_FEATURE_COUNT];
    int16_t change; /* the cost of going from prose to layout within a block, or back */
} MjWeights;

const MjWeights *mj_weights(void);
