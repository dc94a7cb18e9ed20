/* driver: take one file through the pipeline, and write what comes out. */
#pragma once

#include "cli/options.h"
#include "io/console.h"
#include "io/output.h"

typedef struct {
    const MjOptions *options;
    MjOutput *output; /* standard output */
    MjConsole *console;
    MjProgress progress;
    bool found; /* a change under --check or --diff, or a paragraph too large for its box */
    bool previewed;
} MjDriver;

/* NAME is NULL for standard input. Warnings go to the console; the error does not hold NAME. */
bool mj_drive_file(MjDriver *driver, const char *name, GError **error);
