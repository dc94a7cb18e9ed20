/* weights: what each feature is worth, in hundredths of the logarithm of the odds. `./dev train`
 * writes weights.c.
 *
 * A feature bears on the questions directly, and by way of patterns. A pattern is a weighted sum of
 * features that counts only where it is above zero, so it can say what no single weight can: that
 * wide gaps matter only if they are uneven, or a capital only in a short line. Training finds the
 * patterns, and they have no names. Together they are a neural network's one hidden layer.
 */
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

enum {
    MJ_WEIGHT_SCALE = 100,
    MJ_PATTERN_COUNT = 43,
    /* A multiple of eight, which the compiler adds up at a step. */
    MJ_SUM_COUNT = MJ_QUESTION_COUNT + MJ_PATTERN_COUNT,
};

typedef struct {
    /* For the questions, and then for the patterns. No sum of these can overflow. */
    int16_t of_feature[MJ_FEATURE_COUNT][MJ_SUM_COUNT];
    /* Laid out like those sums, so each row starts with a zero for each question. */
    int16_t of_pattern[MJ_QUESTION_COUNT][MJ_SUM_COUNT];
    int16_t change; /* the cost of going from prose to layout within a block, or back */
} MjWeights;

const MjWeights *mj_weights(void);
