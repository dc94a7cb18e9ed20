/* compare: the diff between two forms of one message, text by text. */
#pragma once

#include "report/report.h"

/* OLD and NEW have the same parts and words. */
void mj_compare_messages(MjReport report, MjSpan old, MjSpan new);
