/* promises: a reading of "the same words at the same quote depths" that shares no code with the
 * program's own check. */
#pragma once

#include "base/span.h"

/* A break between two characters outside ASCII may stand for no space, as in Chinese. */
bool has_same_words(MjSpan before, MjSpan after);
