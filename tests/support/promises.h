/* promises: a reading of "the same words at the same quote depths" that shares no code with the
 * program's own check. */
#pragma once

#include "base/span.h"

/* A break may stand for no space in Chinese and Japanese, and after a zero-width space. No-break
 * spaces that indent a line are white space. */
bool has_same_words(MjSpan before, MjSpan after);

/* Of the quote mark that TEXT starts with, or 0. */
size_t quote_mark_length(const char *text, const char *end);

/* Whether both have the same bytes of words, and none is less deeply quoted AFTER. */
bool words_only_rise(MjSpan before, MjSpan after);
