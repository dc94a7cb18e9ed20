#include "cli/run/driver.h"

#include <fcntl.h>
#include <unistd.h>

#include "cli/contest.h"
#include "cli/run/loop.h"
#include "store/fault.h"
#include "store/input.h"

static bool
is_contest(MjAction action)
{
    return action == MJ_ACTION_CONTEST_JUSTIFY || action == MJ_ACTION_CONTEST_BOX;
}

static bool
solve_contest(const MjRun *run, int fd, GError **error)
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
treat_contest(const MjRun *run, const char *name, GError **error)
{
    if (name == NULL)
        return solve_contest(run, STDIN_FILENO, error);

    const int fd = open(name, O_RDONLY | O_CLOEXEC);

    if (fd < 0)
        return mj_cannot(error, MJ_ERROR_READ, "open");

    const bool solved = solve_contest(run, fd, error);

    close(fd);
    return solved;
}

bool
mj_drive(MjRun *run, char **files, GError **error)
{
    const size_t count = MAX(g_strv_length(files), 1);

    for (size_t i = 0; i < count; i++) {
        const char *name = files[i] != NULL && strcmp(files[i], "-") != 0 ? files[i] : NULL;
        g_autoptr(GError) failure = NULL;

        run->progress = (MjProgress){ .file = i + 1, .files = count };
        if (is_contest(run->options->action) ? treat_contest(run, name, &failure)
                                             : mj_treat_store(run, name, &failure))
            continue;
        if (failure->code == MJ_ERROR_WRITE && run->options->action != MJ_ACTION_IN_PLACE) {
            g_propagate_error(error, g_steal_pointer(&failure));
            return false;
        }
        mj_run_fail(run, name != NULL ? name : "standard input", failure);
    }
    return true;
}
