/* part: decode the text of one part, set it, and encode the new text as the part's new body. */
#pragma once

#include "engine/result.h"

/* PART is one of MESSAGE's. If the result has a failure, PART has no new body. */
MjPartResult mj_process_part(const MjMessage *message, MjPart *part, const MjRequest *request);
