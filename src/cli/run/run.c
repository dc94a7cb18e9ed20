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

static void
warn(MjRun *run, const char *subject, const char *text, bool quiet)
{
    if (!quiet)
        mj_console_say(run->console, subject, text);
    run->counts.warnings++;
}

static void
hear_warning(void *data, const char *subject, const char *text)
{
    MjRun *run = data;

    warn(run, subject, text, run->options->quiet);
}

static void
hear_failure(void *run, const char *subject, const GError *error)
{
    mj_run_fail(run, subject, error);
}

MjListener
mj_run_listener(MjRun *run)
{
    return (MjListener){ .warn = hear_warning, .fail = hear_failure, .data = run };
}

void
mj_run_show_progress(MjRun *run, MjPosition position)
{
    run->progress.within = position;
    mj_console_progress(run->console, run->progress);
}

void
mj_run_name_change(const MjRun *run, const char *file)
{
    if (run->options->action == MJ_ACTION_CHECK && file != NULL && !run->options->quiet)
        mj_console_say(run->console, file, "would change");
}

/* Previews stand a blank line apart, from one message to the next too. */
static bool
write_report(MjRun *run, const MjOutcome *outcome, GError **error)
{
    const bool follows = run->has_previewed && outcome->previewed.paragraphs > 0;

    run->has_previewed |= outcome->previewed.paragraphs > 0;
    return (!follows || mj_output_write(run->output, mj_span_of("\n"), error)) &&
           mj_output_write_spans(run->output, outcome->output, error);
}

bool
mj_run_record(MjRun *run, const char *name, const MjOutcome *outcome, GError **error)
{
    const MjAction action = run->options->action;

    run->counts.messages++;
    run->counts.changed += outcome->changed;
    run->counts.irreversible += outcome->irreversible;
    run->counts.nothing_to_restore += outcome->nothing_to_restore;
    run->found |= outcome->previewed.misfits > 0 ||
                  (outcome->changed && (action == MJ_ACTION_CHECK || action == MJ_ACTION_DIFF));
    if (outcome->refused) {
        mj_console_say(run->console, name, outcome->warning->message);
        run->failure = MAX(run->failure, EX_DATAERR);
        run->counts.failures++;
    } else if (outcome->warning != NULL) {
        warn(run, name, outcome->warning->message, outcome->quiet);
    }
    return mj_action_writes_text(action) || write_report(run, outcome, error);
}

void
mj_run_record_oversize(MjRun *run, const char *name)
{
    g_autofree char *warning =
        g_strdup_printf("the message is over the limit of %d MiB", MJ_MAX_MESSAGE_MIB);

    warn(run, name, warning, run->options->quiet);
    run->counts.messages++;
}

static void
append_count(GString *line, size_t count, const char *noun)
{
    g_string_append_printf(line, "%s%zu %s%s", line->len > 0 ? ", " : "", count, noun,
                           count == 1 ? "" : "s");
}

static void
say_counts(const MjRun *run)
{
    const MjCounts counts = run->counts;
    const MjAction action = run->options->action;
    g_autoptr(GString) line = g_string_new(NULL);

    append_count(line, counts.messages, "message");
    g_string_append_printf(line, ", %zu %s%s", counts.changed,
                           mj_action_writes_text(action) ? "" : "would be ",
                           run->options->restore ? "restored" : "changed");
    if (counts.warnings > 0)
        append_count(line, counts.warnings, "warning");
    if (counts.failures > 0)
        append_count(line, counts.failures, "failure");
    if (action == MJ_ACTION_IN_PLACE && counts.irreversible > 0)
        g_string_append_printf(line, "; %zu cannot be undone (no --reversible)",
                               counts.irreversible);
    if (counts.nothing_to_restore > 0 && counts.nothing_to_restore == counts.messages)
        g_string_append(line, "; found nothing to restore");
    mj_console_say(run->console, NULL, line->str);
}

/* Long work ends with counts. So does work on stored mail, whose result is not on the screen. */
static bool
wants_counts(const MjRun *run)
{
    const MjOptions *options = run->options;
    const bool changes_stored_mail = options->action == MJ_ACTION_IN_PLACE &&
                                     (options->form == MJ_FORM_MBOX || options->restore);

    return run->console->shows_progress && (run->console->has_drawn || run->met_folder ||
                                            (changes_stored_mail && run->counts.messages > 0));
}

int
mj_run_end(const MjRun *run)
{
    if (wants_counts(run))
        say_counts(run);
    return run->failure == EXIT_SUCCESS && run->found ? EXIT_FAILURE : run->failure;
}
