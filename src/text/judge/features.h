/* features: what can be observed of a row. features.def lists them, and weights.h says what each is
 * worth. */
#pragma once

#include "text/read/block.h"

enum { MJ_FEATURE_COUNT = 104 };

void mj_observe(const MjBlock *block, const MjRow *row, int16_t values[MJ_FEATURE_COUNT]);
