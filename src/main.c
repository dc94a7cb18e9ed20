/* main: from the command line to the exit status. */
#include <errno.h>
#include <signal.h>
#include <unistd.h>

#include "cli/arguments.h"
#include "cli/help.h"
#include "cli/run/driver.h"
#include "store/fault.h"

/* Some file systems report a failed write only when the file is closed. */
static bool
finish(MjOutput *output, GError **error)
{
    return mj_output_flush(output, error) &&
           (close(output->fd) == 0 || errno == EBADF || mj_cannot(error, MJ_ERROR_WRITE, "write"));
}

static int
act(const MjOptions *options, char **files)
{
    const bool shares_terminal = options->action != MJ_ACTION_IN_PLACE &&
                                 options->action != MJ_ACTION_CHECK && isatty(STDOUT_FILENO);
    g_auto(MjConsole) console = mj_console_open(!options->quiet && !shares_terminal);
    g_auto(MjOutput) output = mj_output_open(STDOUT_FILENO);
    g_autoptr(GError) error = NULL;
    MjRun run = { .options = options, .output = &output, .console = &console };
    bool written = true;

    if (options->wants_version)
        g_string_append(output.pending, "mailjust " MJ_VERSION "\n");
    else if (options->wants_help)
        mj_append_help(output.pending);
    else
        written = mj_drive(&run, files, &error);
    if (!written || !finish(&output, &error))
        return mj_complain(&console, "standard output", error);
    return mj_run_end(&run);
}

int
main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_auto(MjOptions) options = { 0 };
    char **files = mj_read_arguments(argc, argv, &options, &error);

    if (files == NULL)
        return mj_complain(&(MjConsole){ 0 }, NULL, error);
    /* Without these signals the write fails instead, which is reported and cleaned up after. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < options.warnings->len && !options.quiet; i++)
        mj_console_say(&(MjConsole){ 0 }, NULL, options.warnings->pdata[i]);
    return act(&options, files);
}
