/* targets: run the program on any bytes, and abort if it breaks a promise. The length of the input
 * chooses the options, so that any mail or text is a valid seed. */
#pragma once

#include "base/span.h"

void fuzz_message(MjSpan input);
void fuzz_text(MjSpan input);
void fuzz_contest(MjSpan input);
