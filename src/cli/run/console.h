/* console: standard error, which carries messages and, on a terminal, the progress of long work. */
#pragma once

#include "store/store.h"

typedef struct {
    bool shows_progress;
    bool is_drawn, has_drawn;
    int64_t next_draw; /* on the monotonic clock */
} MjConsole;

typedef struct {
    size_t file, files;
    MjPosition within; /* this file */
} MjProgress;

/* Progress shows only if WANTED, on a terminal, and once the work has taken a moment. */
MjConsole mj_console_open(bool wanted);

/* Erases the progress line. */
void mj_console_clear(MjConsole *console);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjConsole, mj_console_clear)

/* One line: the program's name, SUBJECT unless it is NULL, and TEXT. */
void mj_console_say(MjConsole *console, const char *subject, const char *text);

void mj_console_progress(MjConsole *console, MjProgress progress);
