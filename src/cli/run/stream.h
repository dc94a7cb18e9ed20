/* stream: take the messages of one open file through the pipeline, and write what comes out. */
#pragma once

#include "cli/run/run.h"
#include "store/replace.h"

/* NAME is NULL for standard input, and the error does not hold it. New text goes to REPLACEMENT,
 * or to standard output if that is NULL. */
bool mj_treat_stream(MjRun *run, const char *name, int fd, MjReplacement *replacement,
                     GError **error);
