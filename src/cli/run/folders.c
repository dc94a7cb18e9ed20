#include "cli/run/folders.h"

#include <fcntl.h>
#include <unistd.h>

#include "cli/run/pool.h"
#include "mail/frame.h"
#include "store/fault.h"
#include "store/input.h"
#include "store/signals.h"
#include "store/swap.h"

enum { FURTHER_LOOKS = 2 };

typedef struct {
    MjRun *run;
    MjOptions options; /* for a file of a Maildir, which is a message whatever the user said */
    const MjSignalHold *signals; /* NULL unless in place */
    GHashTable *missed; /* by its unique name, the path of each message to look for again */
} Walk;

typedef struct {
    Walk *walk;
    const MjMaildirEntry *entry;
    bool mends_name;
    MjInput input;
    MjChunk chunk;
    MjOutcome outcome;
    MjSwap swap;
    GError *error;
} Task;

static MjSwap
read_message(Task *task)
{
    const int fd = open(task->entry->path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);

    if (fd < 0 && errno == ENOENT)
        return MJ_SWAP_MISSED;
    if (fd < 0) {
        mj_cannot(&task->error, MJ_ERROR_READ, "open");
        return MJ_SWAP_FAILED;
    }
    task->input = mj_input_open(fd, false);

    const bool is_read = mj_input_take(&task->input, &task->chunk, &task->error);

    close(fd);
    return is_read ? MJ_SWAP_DONE : MJ_SWAP_FAILED;
}

static void
work(void *data)
{
    Task *task = data;
    const MjOptions *options = &task->walk->options;
    const MjOutcome *outcome = &task->outcome;
    const bool in_place = options->action == MJ_ACTION_IN_PLACE;

    task->swap = in_place && task->entry->is_moving ? MJ_SWAP_MISSED : read_message(task);
    if (task->swap != MJ_SWAP_DONE || task->chunk.kind == MJ_CHUNK_OVERSIZE)
        return;
    mj_pipeline_run(&task->outcome, task->chunk.bytes, task->entry->path, options);
    if (in_place && outcome->changed)
        task->swap = mj_swap_message(task->entry, outcome->pieces, &task->error);
    /* The name of a compressed file gives the size of the message in it. */
    else if (in_place && task->mends_name && mj_is_message(task->chunk.bytes))
        task->swap = mj_mend_name(task->entry, outcome->pieces, &task->error);
}

static char *
unique_name_of(const MjMaildirEntry *entry)
{
    const MjSpan name = mj_maildir_unique_name(entry->path);

    return g_strndup(name.data, name.len);
}

static bool
finish(void *data, GError **error)
{
    const Task *task = data;
    const Walk *walk = task->walk;
    const char *path = task->entry->path;

    if (task->swap == MJ_SWAP_FAILED) {
        mj_run_fail(walk->run, path, task->error);
    } else if (task->swap != MJ_SWAP_DONE) {
        walk->run->counts.changed += task->swap == MJ_SWAP_MISNAMED;
        g_hash_table_insert(walk->missed, unique_name_of(task->entry), g_strdup(path));
    } else if (task->chunk.kind == MJ_CHUNK_OVERSIZE) {
        mj_run_record_oversize(walk->run, path);
    } else {
        if (task->outcome.changed)
            mj_run_name_change(walk->run, path);
        return mj_run_record(walk->run, path, &task->outcome, error);
    }
    return true;
}

static void
free_task(void *data)
{
    Task *task = data;

    g_clear_error(&task->error);
    mj_outcome_clear(&task->outcome);
    mj_input_clear(&task->input);
    g_free(task);
}

static bool
add_task(MjPool *pool, Task task, GError **error)
{
    return mj_pool_add(pool, g_memdup2(&task, sizeof task), (size_t)task.entry->status.st_size,
                       error);
}

/* Takes the messages that are WANTED out of that table, and treats them. NULL stands for all. */
static bool
pass_through(Walk *walk, const char *folder, GHashTable *wanted, bool mends_names, GError **error)
{
    static const MjTaskType type = { work, finish, free_task };
    MjProgress *progress = &walk->run->progress;
    g_autoptr(GError) unlisted = NULL;
    g_autoptr(GArray) entries = mj_maildir_list(folder, &unlisted);
    g_autoptr(MjPool) pool = mj_pool_new(&type, walk->options.jobs);

    if (entries == NULL) {
        mj_run_fail(walk->run, folder, unlisted);
        return true;
    }
    progress->total = entries->len;
    for (progress->done = 0; progress->done < entries->len; progress->done++) {
        const MjMaildirEntry *entry = &g_array_index(entries, MjMaildirEntry, progress->done);
        g_autofree char *name = unique_name_of(entry);

        if (wanted != NULL && !g_hash_table_remove(wanted, name))
            continue;
        progress->messages += wanted == NULL;
        mj_console_progress(walk->run->console, *progress);
        if ((walk->signals != NULL && !mj_signals_check(walk->signals, error)) ||
            !add_task(pool, (Task){ walk, entry, .mends_name = mends_names }, error))
            return false;
    }
    return mj_pool_drain(pool, error);
}

static void
warn_of_missed(const Walk *walk, GHashTable *missed)
{
    g_autoptr(GList) paths = g_list_sort(g_hash_table_get_values(missed), (GCompareFunc)strcmp);

    for (const GList *path = paths; path != NULL; path = path->next) {
        mj_run_warn(walk->run, path->data, "another program was moving it; run again");
        walk->run->counts.warnings++;
    }
}

static GHashTable *
new_table(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

static bool
look_again(Walk *walk, const char *folder, GError **error)
{
    g_autoptr(GHashTable) wanted = g_steal_pointer(&walk->missed);

    walk->missed = new_table();
    if (!pass_through(walk, folder, wanted, true, error))
        return false;
    warn_of_missed(walk, wanted);
    return true;
}

/* A run that was killed between replacing a message and naming it has left a temporary file. */
static bool
treat_folder(Walk *walk, const char *folder, GError **error)
{
    const bool in_place = walk->options.action == MJ_ACTION_IN_PLACE;
    g_autoptr(GPtrArray) leftovers = mj_maildir_leftovers(folder);

    if (!pass_through(walk, folder, NULL, leftovers->len > 0, error))
        return false;
    for (int look = 0; look < FURTHER_LOOKS && g_hash_table_size(walk->missed) > 0; look++) {
        if (!look_again(walk, folder, error))
            return false;
    }
    warn_of_missed(walk, walk->missed);
    g_hash_table_remove_all(walk->missed);
    for (size_t i = 0; in_place && i < leftovers->len; i++)
        unlink(leftovers->pdata[i]);
    return true;
}

static bool
walk_folders(MjRun *run, const char *root, const MjSignalHold *signals, GError **error)
{
    g_autoptr(GPtrArray) folders = mj_maildir_folders(root);
    Walk walk = { run, *run->options, signals, new_table() };
    bool goes_on = true;

    walk.options.form = MJ_FORM_MESSAGE;
    run->met_maildir = true;
    run->progress.folders = folders->len;
    for (size_t i = 0; goes_on && i < folders->len; i++) {
        run->progress.folder = i + 1;
        goes_on = treat_folder(&walk, folders->pdata[i], error);
    }
    g_hash_table_unref(walk.missed);
    return goes_on;
}

bool
mj_treat_folders(MjRun *run, const char *root, GError **error)
{
    if (run->options->action == MJ_ACTION_FORMAT)
        return MJ_FAIL(error, MJ_ERROR_READ, "a Maildir needs -i, --check, --diff or --explain");
    if (run->options->action != MJ_ACTION_IN_PLACE)
        return walk_folders(run, root, NULL, error);

    g_auto(MjSignalHold) signals = mj_signals_hold();

    return walk_folders(run, root, &signals, error);
}
