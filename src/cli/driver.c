#include "cli/driver.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "base/bounds.h"
#include "cli/contest.h"
#include "io/input.h"
#include "io/replace.h"
#include "pipeline.h"

typedef struct {
    MjDriver *driver;
    const char *name;           /* NULL for standard input */
    MjReplacement *replacement; /* NULL unless in place */
    bool changed;
} File;

/* What messages and reports call the message in hand; NULL if it needs no name. */
static char *
name_message(const File *file)
{
    const size_t number = file->driver->progress.messages;

    if (file->driver->options->form != MJ_FORM_MBOX)
        return g_strdup(file->name);
    if (file->name == NULL)
        return g_strdup_printf("message %zu", number);
    return g_strdup_printf("%s, message %zu", file->name, number);
}

static void
warn(const File *file, const char *text)
{
    g_autofree char *name = name_message(file);

    if (!file->driver->options->quiet)
        mj_console_say(file->driver->console, name, text);
}

static bool
emit(const File *file, MjSpan bytes, GError **error)
{
    if (file->replacement == NULL)
        return mj_output_write(file->driver->output, bytes, error);
    return !file->changed || mj_output_write(&file->replacement->output, bytes, error);
}

static bool
pass_oversize(const File *file, const MjChunk *chunk, GError **error)
{
    const MjAction action = file->driver->options->action;
    g_autofree char *warning =
        g_strdup_printf("the message is over the limit of %d MiB", MJ_MAX_MESSAGE_MIB);

    if (chunk->kind == MJ_CHUNK_OVERSIZE)
        warn(file, warning);
    return !mj_action_writes_text(action) || emit(file, chunk->bytes, error);
}

/* Previews stand a blank line apart, from one message to the next too. */
static bool
separate_previews(const File *file, const MjOutcome *outcome, GError **error)
{
    MjDriver *driver = file->driver;
    const bool follows = driver->previewed && outcome->previewed.paragraphs > 0;

    driver->previewed |= outcome->previewed.paragraphs > 0;
    driver->found |= outcome->previewed.misfits > 0;
    return !follows || emit(file, mj_span_of("\n"), error);
}

static bool
treat_message(File *file, const MjChunk *chunk, GError **error)
{
    g_autofree char *name = name_message(file);
    g_auto(MjOutcome) outcome = { 0 };

    mj_pipeline_run(&outcome, chunk->bytes, name != NULL ? name : "standard input",
                    file->driver->options);
    if (outcome.warning != NULL)
        warn(file, outcome.warning->message);
    if (outcome.changed && !file->changed && file->replacement != NULL &&
        !mj_replacement_begin(file->replacement, chunk->offset, error))
        return false;
    file->changed |= outcome.changed;
    if (!separate_previews(file, &outcome, error))
        return false;
    for (size_t i = 0; i < outcome.pieces->len; i++) {
        if (!emit(file, g_array_index(outcome.pieces, MjSpan, i), error))
            return false;
    }
    return true;
}

static bool
treat_messages(File *file, MjInput *input, GError **error)
{
    MjProgress *progress = &file->driver->progress;
    MjChunk chunk;

    progress->messages = 0;
    progress->size = input->size;
    while (mj_input_take(input, &chunk, error)) {
        if (chunk.kind == MJ_CHUNK_END)
            return true;
        progress->messages += chunk.kind != MJ_CHUNK_CONTINUED;
        progress->bytes = chunk.offset;
        mj_console_progress(file->driver->console, *progress);
        if (!(chunk.kind == MJ_CHUNK_WHOLE ? treat_message(file, &chunk, error)
                                           : pass_oversize(file, &chunk, error)) ||
            (file->replacement != NULL && !mj_replacement_tend(file->replacement, error)))
            return false;
    }
    return false;
}

static bool
judge_contest(const File *file, MjInput *input, GError **error)
{
    MjChunk chunk;

    if (!mj_input_take(input, &chunk, error))
        return false;

    g_autoptr(GString) answer = file->driver->options->action == MJ_ACTION_CONTEST_BOX
                                    ? mj_contest_box(chunk.bytes, error)
                                    : mj_contest_justify(chunk.bytes, error);

    return answer != NULL && emit(file, mj_span_of_string(answer), error);
}

static bool
treat_descriptor(File *file, int fd, GError **error)
{
    MjDriver *driver = file->driver;
    const MjAction action = driver->options->action;
    const bool is_contest = action == MJ_ACTION_CONTEST_JUSTIFY || action == MJ_ACTION_CONTEST_BOX;
    g_auto(MjInput) input = mj_input_open(fd, !is_contest && driver->options->form == MJ_FORM_MBOX);

    if (is_contest)
        return judge_contest(file, &input, error);
    if (!treat_messages(file, &input, error))
        return false;
    driver->found |= file->changed && (action == MJ_ACTION_CHECK || action == MJ_ACTION_DIFF);
    if (file->changed && action == MJ_ACTION_CHECK && file->name != NULL && !driver->options->quiet)
        mj_console_say(driver->console, file->name, "would change");
    return true;
}

static bool
treat_in_place(File *file, GError **error)
{
    g_autoptr(MjReplacement) replacement =
        mj_replacement_open(file->name, file->driver->options->form == MJ_FORM_MBOX, error);

    file->replacement = replacement;
    return replacement != NULL && treat_descriptor(file, replacement->fd, error) &&
           mj_replacement_commit(replacement, error);
}

bool
mj_drive_file(MjDriver *driver, const char *name, GError **error)
{
    File file = { .driver = driver, .name = name };

    driver->progress.file++;
    if (name == NULL)
        return treat_descriptor(&file, STDIN_FILENO, error);
    if (driver->options->action == MJ_ACTION_IN_PLACE)
        return treat_in_place(&file, error);

    const int fd = open(name, O_RDONLY | O_CLOEXEC);

    if (fd < 0)
        return MJ_FAIL(error, MJ_ERROR_READ, "cannot open: %s", g_strerror(errno));

    const bool done = treat_descriptor(&file, fd, error);

    close(fd);
    return done;
}
