/* features: what can be observed of a row. features.def lists them, and weights.h says what each is
 * worth. */
#pragma once

#include "text/read/block.h"

typedef enum {
#define FEATURE(name, most, reason, value) MJ_FEATURE_##name,
#include "text/judge/features.def"
#undef FEATURE
    MJ_FEATURE_COUNT
} MjFeature;

typedef struct {
    uint16_t feature;
    int16_t value;
} MjFinding;

/* The features of one row that are not zero, which is about a quarter of them. */
typedef struct {
    size_t count;
    MjFinding found[MJ_FEATURE_COUNT];
} MjObservation;

void mj_observe(const MjBlock *block, const MjRow *row, MjObservation *seen);

/* What a user would call layout that has FINDING. NULL if it is no sign of layout, or a faint one.
 */
const char *mj_reason_of(MjFinding finding);
