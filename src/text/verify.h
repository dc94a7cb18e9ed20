/* verify: the check that stands between a bug and someone's mail. It reads both texts afresh
 * and trusts nothing that the classifier or the typesetter found. */
#pragma once

#include "base/span.h"

/* Whether both have the same words, in order, at the same quote depths. Else MJ_ERROR_HARM. */
bool mj_verify(MjSpan before, MjSpan after, GError **error);
