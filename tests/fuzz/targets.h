/* targets: run the program on any bytes, and abort if it breaks a promise. The length of the input
 * chooses the options, so that any mail or text is a valid seed. */
#pragma once

#include "base/span.h"

void fuzz_message(MjSpan input);
void fuzz_text(MjSpan input);

/* INPUT is the body of a format=flowed message. */
void fuzz_flowed(MjSpan input);

/* For the reader of X-Mailjust-Original. No fuzzer would hit on its checksums, so INPUT may be a
 * message, a form feed and the data to forge its field from; see forged/. */
void fuzz_restore(MjSpan input);

void fuzz_contest(MjSpan input);

/* INPUT is a text that is shown with --tidy. */
void fuzz_tidy(MjSpan input);

/* INPUT is a text that is set with --mend, and often with --minimal. */
void fuzz_mend(MjSpan input);
