/* ragged: the breaks that leave the most even right margin, with single spaces. */
#pragma once

#include "break/solver.h"

/* Minimises the squares of the trailing spaces; the last line is free. Among equal totals the
 * fuller earlier line wins. Returns the total. */
int64_t mj_ragged(MjSolver *solver);
