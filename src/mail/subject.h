/* subject: what a Subject field says about the body. */
#pragma once

#include "base/span.h"

/* Whether SUBJECT has `[PATCH`, or the like, and is no reply. */
bool mj_subject_announces_patch(MjSpan subject);
