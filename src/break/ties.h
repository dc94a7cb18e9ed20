/* ties: the contest's rule for two layouts of equal cost. */
#pragma once

#include "break/solver.h"

/* Gaps that may be compared for one paragraph. The longest contest paragraph cannot use them
 * up; without a bound, a huge one of equal words would take quadratic time. */
enum { MJ_TIE_BUDGET = 50 * 1000 * 1000 };

/* Whether setting item START alone beats ending its line at END: at the first gap in which the two
 * layouts differ, the smaller wins. Both go on as `next` says. False once BUDGET is spent. */
bool mj_lone_word_wins(const MjSolver *solver, size_t start, size_t end, size_t *budget);
