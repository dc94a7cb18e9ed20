#include "cli/run/run.h"

#include <stdlib.h>
#include <sysexits.h>

#include "base/bounds.h"

int
mj_complain(MjConsole *console, const char *subject, const GError *error)
{
    mj_console_say(console, subject, error->message);
    switch ((MjErrorCode)error->code) {
    case MJ_ERROR_USAGE:
        return EX_USAGE;
    case MJ_ERROR_CONTEST:
        return EX_DATAERR;
    case MJ_ERROR_READ:
        return EX_NOINPUT;
    case MJ_ERROR_CONFIG:
        return EX_CONFIG;
    default:
        return EX_IOERR;
    }
}

void
mj_run_fail(MjRun *run, const char *subject, const GError *error)
{
    const int status = mj_complain(run->console, subject, error);

    run->failure = MAX(run->failure, status);
    run->counts.failures++;
}

void
mj_run_warn(const MjRun *run, const char *subject, const char *text)
{
    if (!run->options->quiet)
        mj_console_say(run->console, subject, text);
}

void
mj_run_name_change(const MjRun *run, const char *file)
{
    if (run->options->action == MJ_ACTION_CHECK && file != NULL)
        mj_run_warn(run, file, "would change");
}

/* Previews stand a blank line apart, from one message to the next too. */
static bool
write_report(MjRun *run, const MjOutcome *outcome, GError **error)
{
    const bool follows = run->previewed && outcome->previewed.paragraphs > 0;

    run->previewed |= outcome->previewed.paragraphs > 0;
    return (!follows || mj_output_write(run->output, mj_span_of("\n"), error)) &&
           mj_output_write_pieces(run->output, outcome->pieces, error);
}

bool
mj_run_record(MjRun *run, const char *name, const MjOutcome *outcome, GError **error)
{
    const MjAction action = run->options->action;

    run->counts.messages++;
    run->counts.changed += outcome->changed;
    run->found |= outcome->previewed.misfits > 0 ||
                  (outcome->changed && (action == MJ_ACTION_CHECK || action == MJ_ACTION_DIFF));
    if (outcome->refused) {
        mj_console_say(run->console, name, outcome->warning->message);
        run->failure = MAX(run->failure, EX_DATAERR);
        run->counts.failures++;
    } else if (outcome->warning != NULL) {
        mj_run_warn(run, name, outcome->warning->message);
        run->counts.warnings++;
    }
    return mj_action_writes_text(action) || write_report(run, outcome, error);
}

void
mj_run_record_oversize(MjRun *run, const char *name)
{
    g_autofree char *warning =
        g_strdup_printf("the message is over the limit of %d MiB", MJ_MAX_MESSAGE_MIB);

    mj_run_warn(run, name, warning);
    run->counts.messages++;
    run->counts.warnings++;
}

int
mj_run_end(const MjRun *run)
{
    const char *verb = run->options->restore ? "restored" : "changed";
    g_autofree char *fate =
        g_strconcat(mj_action_writes_text(run->options->action) ? "" : "would be ", verb, NULL);

    if (run->console->has_drawn || run->met_maildir)
        mj_console_counts(run->console, run->counts, fate);
    return run->failure == EXIT_SUCCESS && run->found ? EXIT_FAILURE : run->failure;
}
