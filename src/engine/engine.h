/* engine: set or restore one message or text. It reads and writes no file, and prints nothing.
 *
 * Promises: it cannot fail. What cannot be handled is passed through, and the result says why.
 *           Several threads may call it at once.
 */
#pragma once

#include "engine/result.h"

/* The result points into INPUT. */
MjResult mj_process(MjSpan input, const MjRequest *request);
