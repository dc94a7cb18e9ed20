#include "cli/run/stream.h"

#include "cli/run/pool.h"
#include "store/input.h"

/* Tending takes system calls, which would be felt if they were made for each message. */
enum { BYTES_BETWEEN_TENDINGS = 64 * 1024 };

typedef struct {
    MjRun *run;
    const char *name;
    MjReplacement *replacement;
    size_t messages; /* taken so far */
    uint64_t next_tending;
    bool changed;
} Stream;

typedef struct {
    Stream *stream;
    const MjOptions *options;
    char *name; /* in messages and reports; NULL if it needs none */
    MjChunk chunk;
    char *copy; /* of the chunk's bytes, if they must outlive the next read */
    MjOutcome outcome;
} Task;

static void
work(void *data)
{
    Task *task = data;

    if (task->chunk.kind == MJ_CHUNK_WHOLE)
        mj_pipeline_run(&task->outcome, task->chunk.bytes,
                        task->name != NULL ? task->name : "standard input", task->options);
}

/* NULL while there is no text to write. */
static MjOutput *
text_output(const Stream *stream)
{
    if (stream->replacement != NULL)
        return stream->replacement->output;
    return mj_action_writes_text(stream->run->options->action) ? stream->run->output : NULL;
}

static bool
finish_message(const Task *task, GError **error)
{
    Stream *stream = task->stream;
    const bool is_first_change = task->outcome.changed && !stream->changed;

    stream->changed |= task->outcome.changed;
    if (!mj_run_record(stream->run, task->name, &task->outcome, error))
        return false;
    if (is_first_change && stream->replacement != NULL &&
        !mj_replacement_begin(stream->replacement, task->chunk.offset, error))
        return false;
    return text_output(stream) == NULL ||
           mj_output_write_pieces(text_output(stream), task->outcome.pieces, error);
}

static bool
pass_oversize(const Task *task, GError **error)
{
    MjOutput *output = text_output(task->stream);

    if (task->chunk.kind == MJ_CHUNK_OVERSIZE)
        mj_run_record_oversize(task->stream->run, task->name);
    return output == NULL || mj_output_write(output, task->chunk.bytes, error);
}

static bool
tend(Stream *stream, uint64_t offset, GError **error)
{
    if (stream->replacement == NULL || offset < stream->next_tending)
        return true;
    stream->next_tending = offset + BYTES_BETWEEN_TENDINGS;
    return mj_replacement_tend(stream->replacement, error);
}

static bool
finish(void *data, GError **error)
{
    const Task *task = data;
    const bool is_whole = task->chunk.kind == MJ_CHUNK_WHOLE;

    return (is_whole ? finish_message(task, error) : pass_oversize(task, error)) &&
           tend(task->stream, task->chunk.offset, error);
}

static void
free_task(void *data)
{
    Task *task = data;

    mj_outcome_clear(&task->outcome);
    g_free(task->copy);
    g_free(task->name);
    g_free(task);
}

static char *
name_message(const Stream *stream)
{
    if (stream->run->options->form != MJ_FORM_MBOX)
        return g_strdup(stream->name);
    if (stream->name == NULL)
        return g_strdup_printf("message %zu", stream->messages);
    return g_strdup_printf("%s, message %zu", stream->name, stream->messages);
}

static bool
add_task(Stream *stream, MjPool *pool, MjChunk chunk, GError **error)
{
    /* The pieces of an oversize message need no thread, and are too large to copy. */
    const size_t weight = chunk.kind == MJ_CHUNK_WHOLE ? chunk.bytes.len : SIZE_MAX;
    Task *task = g_new(Task, 1);

    *task = (Task){ stream, stream->run->options, name_message(stream), .chunk = chunk };
    if (mj_pool_may_defer(pool, weight))
        task->chunk.bytes.data = task->copy = g_memdup2(chunk.bytes.data, chunk.bytes.len);
    return mj_pool_add(pool, task, weight, error);
}

static bool
treat_chunks(Stream *stream, MjInput *input, GError **error)
{
    static const MjTaskType type = { work, finish, free_task };
    MjProgress *progress = &stream->run->progress;
    g_autoptr(MjPool) pool = mj_pool_new(&type, stream->run->options->jobs);
    g_autoptr(GError) unread = NULL;

    progress->total = input->size;
    for (MjChunk chunk; mj_input_take(input, &chunk, &unread) && chunk.kind != MJ_CHUNK_END;) {
        progress->messages = stream->messages += chunk.kind != MJ_CHUNK_CONTINUED;
        progress->done = chunk.offset;
        mj_console_progress(stream->run->console, *progress);
        if (!add_task(stream, pool, chunk, error))
            return false;
    }
    if (!mj_pool_drain(pool, error))
        return false;
    if (unread == NULL)
        return true;
    g_propagate_error(error, g_steal_pointer(&unread));
    return false;
}

bool
mj_treat_stream(MjRun *run, const char *name, int fd, MjReplacement *replacement, GError **error)
{
    Stream stream = { .run = run, .name = name, .replacement = replacement };
    g_auto(MjInput) input = mj_input_open(fd, run->options->form == MJ_FORM_MBOX);

    if (!treat_chunks(&stream, &input, error))
        return false;
    if (stream.changed)
        mj_run_name_change(run, name);
    return true;
}
