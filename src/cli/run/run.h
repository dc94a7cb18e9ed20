/* run: what one run of the program has found so far, and how it tells the user. Only the main
 * thread may call these. */
#pragma once

#include "cli/outcome.h"
#include "cli/run/console.h"

typedef struct {
    size_t messages, changed, warnings, failures;
    size_t irreversible;       /* of those that changed */
    size_t nothing_to_restore; /* messages that --restore found not to be reversible */
} MjCounts;

typedef struct {
    const MjOptions *options;
    MjOutput *output; /* standard output */
    MjConsole *console;
    MjProgress progress;
    MjCounts counts;
    int failure; /* the exit status for the gravest so far, or 0 */
    bool found;  /* a change under --check or --diff, or a paragraph too large for its box */
    bool has_previewed;
    bool met_folder;
} MjRun;

/* Says what went wrong with SUBJECT, which may be NULL, and returns the exit status for that. */
int mj_complain(MjConsole *console, const char *subject, const GError *error);

/* Likewise, but the run goes on, and fails in the end. */
void mj_run_fail(MjRun *run, const char *subject, const GError *error);

/* For a store to give its warnings and failures to. */
MjListener mj_run_listener(MjRun *run);

/* POSITION is in the file at hand. */
void mj_run_show_progress(MjRun *run, MjPosition position);

/* Under --check, says that FILE would change. It is NULL for standard input. */
void mj_run_name_change(const MjRun *run, const char *file);

/* Counts the message called NAME, gives its warning, and writes the report that was asked for.
 * New text is the caller's to write. Fails if standard output does. */
bool mj_run_record(MjRun *run, const char *name, const MjOutcome *outcome, GError **error);

/* Counts a message that was too large to be read whole, and warns of it. */
void mj_run_record_oversize(MjRun *run, const char *name);

/* Gives the closing counts, where they are wanted, and returns the exit status. */
int mj_run_end(const MjRun *run);
