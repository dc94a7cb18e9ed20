/* diff: a unified diff of two settings of one text, in linear time. Mostly they have the same
 * words, and are lined up by counting those. After --tidy they do not, and the lines that they
 * share are looked for nearby. */
#pragma once

#include "report/report.h"

void mj_diff(const MjReport *report, MjSpan old, MjSpan new);
