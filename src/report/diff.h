/* diff: a unified diff of two settings of one text. They have the same words, so no search for
 * common lines is needed, and the work is linear. */
#pragma once

#include "report/report.h"

void mj_diff(const MjReport *report, MjSpan old, MjSpan new);
