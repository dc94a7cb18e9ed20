/* subject: what a Subject field says about the body. */
#pragma once

#include "base/span.h"

/* Whether SUBJECT has `[PATCH`, or the like, and is no reply. */
bool mj_subject_announces_patch(MjSpan subject);

/* Whether that patch is number 0 of its series, as in `[PATCH v2 00/12]`. */
bool mj_subject_announces_cover_letter(MjSpan subject);
