/* kind: what a line that may be tidied is, going by its own words. */
#pragma once

#include "text/read/block.h"

/* `[INFO]`, and not `[Ada]`, with which people mark their answers. */
bool mj_starts_with_level(const MjRow *row);

/* `Subject: …` or `NOTICE: …` */
bool mj_is_labelled(const MjRow *row);

/* `On 5 Jan 2026, Ada wrote:` */
bool mj_is_attribution(const MjRow *row);

/* A line of a log or of a stack trace. It may lose clutter, but is never wrapped or numbered. */
bool mj_is_log_line(const MjRow *row);

/* Whether ROW is mostly words, and not something that a program printed. */
bool mj_is_wording(const MjRow *row);
