/* run: what one run of the program has found so far, and how it tells the user. Only the main
 * thread may call these. */
#pragma once

#include "cli/run/console.h"
#include "engine/pipeline.h"
#include "store/output.h"

typedef struct {
    const MjOptions *options;
    MjOutput *output; /* standard output */
    MjConsole *console;
    MjProgress progress;
    MjCounts counts;
    int failure; /* the exit status for the gravest so far, or 0 */
    bool found;  /* a change under --check or --diff, or a paragraph too large for its box */
    bool previewed;
    bool met_maildir;
} MjRun;

/* Says what went wrong with SUBJECT, which may be NULL, and returns the exit status for that. */
int mj_complain(MjConsole *console, const char *subject, const GError *error);

/* Likewise, but the run goes on, and fails in the end. */
void mj_run_fail(MjRun *run, const char *subject, const GError *error);

void mj_run_warn(const MjRun *run, const char *subject, const char *text);

/* Under --check, says that FILE would change. It is NULL for standard input. */
void mj_run_name_change(const MjRun *run, const char *file);

/* Counts the message called NAME, gives its warning, and writes the report that was asked for.
 * New text is the caller's to write. Fails if standard output does. */
bool mj_run_record(MjRun *run, const char *name, const MjOutcome *outcome, GError **error);

/* Counts a message that was too large to be read whole, and warns of it. */
void mj_run_record_oversize(MjRun *run, const char *name);

/* Closes long work with its counts, and returns the exit status. */
int mj_run_end(const MjRun *run);
