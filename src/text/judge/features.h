/* features: what can be observed of a row. features.def lists them, and weights.h says what each is
 * worth. */
#pragma once

#include "text/read/block.h"

typedef enum {
#define FEATURE(name, most, reason, value) MJ_FEATURE_##name,
#define BLOCK_FEATURE FEATURE
#include "text/judge/features.def"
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

/* These add to SEEN: the features that all rows of BLOCK share, and those of ROW alone. */
void mj_observe_block(const MjBlock *block, MjObservation *seen);
void mj_observe_row(const MjBlock *block, const MjRow *row, MjObservation *seen);

/* All the features of ROW. */
MjObservation mj_observe(const MjBlock *block, const MjRow *row);

/* What a user would call layout that has FINDING. NULL if it is no sign of layout, or a faint one.
 */
const char *mj_reason_of(MjFinding finding);
