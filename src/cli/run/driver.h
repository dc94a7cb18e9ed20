/* driver: take the files that the user named, one after another. */
#pragma once

#include "cli/run/run.h"

/* FILES ends in NULL; none, or "-", is standard input. One bad file does not stop the rest: it is
 * noted in RUN. Only a broken standard output fails. */
bool mj_drive(MjRun *run, char **files, GError **error);
