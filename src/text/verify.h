/* verify: the check that stands between a bug and someone's mail. It reads the text as it came
 * and the final result afresh, and trusts nothing that unflowing, judging or setting found. */
#pragma once

#include "text/flowed.h"

/* Whether both have the same words, in order, at the same quote depths, when each is read as its
 * source says. Else MJ_ERROR_HARM. */
bool mj_verify(MjSpan before, MjSource before_source, MjSpan after, MjSource after_source,
               GError **error);
