#include "cli/run/driver.h"

#include <fcntl.h>
#include <unistd.h>

#include "cli/contest.h"
#include "cli/run/folders.h"
#include "cli/run/stream.h"
#include "store/fault.h"
#include "store/input.h"
#include "store/maildir.h"

static bool
is_contest(MjAction action)
{
    return action == MJ_ACTION_CONTEST_JUSTIFY || action == MJ_ACTION_CONTEST_BOX;
}

static bool
judge_contest(const MjRun *run, int fd, GError **error)
{
    g_auto(MjInput) input = mj_input_open(fd, false);
    MjChunk chunk;

    if (!mj_input_take(&input, &chunk, error))
        return false;

    g_autoptr(GString) answer = run->options->action == MJ_ACTION_CONTEST_BOX
                                    ? mj_contest_box(chunk.bytes, error)
                                    : mj_contest_justify(chunk.bytes, error);

    return answer != NULL && mj_output_write(run->output, mj_span_of_string(answer), error);
}

static bool
treat_descriptor(MjRun *run, const char *name, int fd, GError **error)
{
    if (is_contest(run->options->action))
        return judge_contest(run, fd, error);
    return mj_treat_stream(run, name, fd, NULL, error);
}

static bool
treat_in_place(MjRun *run, const char *name, GError **error)
{
    const size_t changed_before = run->counts.changed;
    g_autoptr(MjReplacement) replacement =
        mj_replacement_open(name, run->options->form == MJ_FORM_MBOX, error);

    if (replacement == NULL)
        return false;
    if (replacement->resumed)
        mj_run_warn(run, name, "finished the work of an interrupted run");
    if (mj_treat_stream(run, name, replacement->fd, replacement, error) &&
        mj_replacement_commit(replacement, error))
        return true;
    run->counts.changed = changed_before;
    return false;
}

static bool
treat_file(MjRun *run, const char *name, GError **error)
{
    if (name == NULL)
        return treat_descriptor(run, NULL, STDIN_FILENO, error);
    if (!is_contest(run->options->action) && mj_is_maildir(name))
        return mj_treat_folders(run, name, error);
    if (run->options->action == MJ_ACTION_IN_PLACE)
        return treat_in_place(run, name, error);

    const int fd = open(name, O_RDONLY | O_CLOEXEC);

    if (fd < 0)
        return mj_cannot(error, MJ_ERROR_READ, "open");

    const bool done = treat_descriptor(run, name, fd, error);

    close(fd);
    return done;
}

bool
mj_drive(MjRun *run, char **files, GError **error)
{
    const size_t count = MAX(g_strv_length(files), 1);

    for (size_t i = 0; i < count; i++) {
        const char *name = files[i] != NULL && strcmp(files[i], "-") != 0 ? files[i] : NULL;
        g_autoptr(GError) failure = NULL;

        run->progress = (MjProgress){ .file = i + 1, .files = count };
        if (treat_file(run, name, &failure))
            continue;
        if (failure->code == MJ_ERROR_WRITE && run->options->action != MJ_ACTION_IN_PLACE) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return false;
        }
        mj_run_fail(run, name != NULL ? name : "standard input", failure);
    }
    return true;
}
