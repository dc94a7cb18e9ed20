/* console: standard error, which carries messages and, on a terminal, the progress of long work. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool shows_progress;
    bool is_drawn, has_drawn;
    int64_t next_draw; /* on the monotonic clock */
} MjConsole;

typedef struct {
    size_t file, files;
    size_t folder, folders; /* of this file, if it is a Maildir */
    size_t messages;        /* of this file so far */
    uint64_t done, total;   /* of this file or folder, in any unit; the total is 0 if unknown */
} MjProgress;

typedef struct {
    size_t messages, changed, warnings, failures;
} MjCounts;

/* Progress shows only if WANTED, on a terminal, and once the work has taken a moment. */
MjConsole mj_console_open(bool wanted);

/* Erases the progress line. */
void mj_console_clear(MjConsole *console);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjConsole, mj_console_clear)

/* One line: the program's name, SUBJECT unless it is NULL, and TEXT. */
void mj_console_say(MjConsole *console, const char *subject, const char *text);

void mj_console_progress(MjConsole *console, MjProgress progress);

/* One line, where progress may show. FATE is the word for those that changed. */
void mj_console_counts(MjConsole *console, MjCounts counts, const char *fate);
