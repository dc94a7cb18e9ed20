/* main: from the command line to the exit status. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sysexits.h>
#include <unistd.h>

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/driver.h"
#include "cli/help.h"

static int
complain(MjConsole *console, const char *subject, const GError *error)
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

/* One bad file does not stop the rest, but a broken standard output does. */
static int
treat_files(MjDriver *driver, char *const *files)
{
    const bool in_place = driver->options->action == MJ_ACTION_IN_PLACE;
    int status = EXIT_SUCCESS;

    for (size_t i = 0; i < driver->progress.files; i++) {
        const char *name = files[i] != NULL && strcmp(files[i], "-") != 0 ? files[i] : NULL;
        g_autoptr(GError) error = NULL;

        if (mj_drive_file(driver, name, &error))
            continue;
        if (error->code == MJ_ERROR_WRITE && !in_place)
            return complain(driver->console, "standard output", error);

        const int own = complain(driver->console, name != NULL ? name : "standard input", error);

        status = MAX(status, own);
    }
    return status == EXIT_SUCCESS && driver->found ? EXIT_FAILURE : status;
}

/* Some file systems report a failed write only when the file is closed. */
static bool
finish(MjOutput *output, GError **error)
{
    return mj_output_flush(output, error) &&
           (close(output->fd) == 0 || errno == EBADF ||
            MJ_FAIL(error, MJ_ERROR_WRITE, "cannot write: %s", g_strerror(errno)));
}

static int
act(const MjOptions *options, char **files)
{
    const bool shares_terminal = options->action != MJ_ACTION_IN_PLACE &&
                                 options->action != MJ_ACTION_CHECK && isatty(STDOUT_FILENO);
    g_auto(MjConsole) console = mj_console_open(!options->quiet && !shares_terminal);
    g_auto(MjOutput) output = mj_output_open(STDOUT_FILENO);
    g_autoptr(GError) error = NULL;
    MjDriver driver = { options, &output, &console,
                        .progress.files = MAX(g_strv_length(files), 1) };
    int status = EXIT_SUCCESS;

    if (options->action == MJ_ACTION_HELP)
        mj_append_help(output.pending);
    else if (options->action == MJ_ACTION_VERSION)
        g_string_append(output.pending, "mailjust " MJ_VERSION "\n");
    else
        status = treat_files(&driver, files);
    return finish(&output, &error) ? status : complain(&console, "standard output", error);
}

int
main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    MjOptions options;
    char **files = mj_read_arguments(argc, argv, &options, &error);

    if (files == NULL)
        return complain(&(MjConsole){ 0 }, NULL, error);
    /* As failed writes, these are reported and cleaned up after. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    return act(&options, files);
}
