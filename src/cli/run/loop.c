#include "cli/run/loop.h"

#include "base/error.h"
#include "cli/run/pool.h"
#include "store/open.h"

typedef struct {
    MjRun *run;
    MjStore *store;
    MjOptions options; /* the run's, with the form that this store's messages have */
    bool has_changed;
} Loop;

typedef struct {
    Loop *loop;
    MjStoreItem *item;
    MjOutcome outcome;
} Task;

static void
work(void *data)
{
    Task *task = data;
    const Loop *loop = task->loop;
    MjStoreItem *item = task->item;

    mj_store_read(loop->store, item);
    if (item->kind == MJ_ITEM_MESSAGE)
        mj_outcome_make(&task->outcome, item->bytes,
                        item->name != NULL ? item->name : "standard input", &loop->options);

    const bool replaces = task->outcome.changed && mj_action_writes_text(loop->options.action);

    mj_store_replace(loop->store, item, replaces ? task->outcome.output : NULL);
}

static bool
finish(void *data, GError **error)
{
    const Task *task = data;
    Loop *loop = task->loop;
    MjStoreItem *item = task->item;

    if (!mj_store_settle(loop->store, item, error))
        return false;
    if (item->kind == MJ_ITEM_OVERSIZE)
        mj_run_record_oversize(loop->run, item->name);
    if (item->kind != MJ_ITEM_MESSAGE)
        return true;
    loop->has_changed |= task->outcome.changed;
    if (task->outcome.changed && loop->store->is_folder)
        mj_run_name_change(loop->run, item->name);
    return mj_run_record(loop->run, item->name, &task->outcome, error);
}

static void
free_task(void *data)
{
    Task *task = data;

    mj_outcome_clear(&task->outcome);
    mj_store_free_item(task->loop->store, task->item);
    g_free(task);
}

static bool
add_task(Loop *loop, MjPool *pool, MjStoreItem *item, GError **error)
{
    Task *task = g_new(Task, 1);

    *task = (Task){ .loop = loop, .item = item };
    if (mj_pool_may_defer(pool, item->size))
        mj_store_detach_item(item);
    return mj_pool_add(pool, task, item->size, error);
}

/* If listing fails, the items before it are still finished, as they would be with one job. */
static bool
treat_listed(Loop *loop, MjPool *pool, GError **error)
{
    g_autoptr(GError) unlisted = NULL;

    for (MjStoreItem *item; mj_store_list(loop->store, &item, &unlisted) && item != NULL;) {
        mj_run_show_progress(loop->run, loop->store->position);
        if (!add_task(loop, pool, item, error))
            return false;
    }
    if (!mj_pool_drain(pool, error))
        return false;
    if (unlisted == NULL)
        return true;
    g_propagate_error(error, g_steal_pointer(&unlisted));
    return false;
}

static bool
treat_all(Loop *loop, GError **error)
{
    static const MjTaskType type = { work, finish, free_task };
    g_autoptr(MjPool) pool = mj_pool_new(&type, loop->options.jobs);

    while (!loop->store->is_done) {
        if (!treat_listed(loop, pool, error) || !mj_store_commit(loop->store, error))
            return false;
    }
    return true;
}

/* A filter's host gives --message, --text or the like, and one message on standard input. That
 * must never be refused, even if it looks like an interrupted mailbox. */
static MjContents
contents_of(const char *name, MjForm form)
{
    if (form == MJ_FORM_MBOX)
        return MJ_CONTENTS_MAILBOX;
    return name == NULL && form != MJ_FORM_RECOGNISED ? MJ_CONTENTS_ONE : MJ_CONTENTS_UNKNOWN;
}

static MjStore *
open_store(MjRun *run, const char *name, GError **error)
{
    const MjAction action = run->options->action;
    const bool in_place = action == MJ_ACTION_IN_PLACE && name != NULL;
    const MjStoreRequest request = {
        .name = name,
        .contents = contents_of(name, run->options->form),
        .in_place = in_place,
        .copy = mj_action_writes_text(action) && !in_place ? run->output : NULL,
        .listener = mj_run_listener(run),
    };

    return mj_store_open(&request, error);
}

bool
mj_treat_store(MjRun *run, const char *name, GError **error)
{
    const MjCounts before = run->counts;
    g_autoptr(MjStore) store = open_store(run, name, error);
    Loop loop = { .run = run, .store = store, .options = *run->options };

    if (store == NULL)
        return false;
    if (store->is_folder && run->options->action == MJ_ACTION_FORMAT)
        return MJ_FAIL(error, MJ_ERROR_READ, "a Maildir needs -i, --check, --diff or --explain");
    if (store->holds_only_messages)
        loop.options.form = MJ_FORM_MESSAGE;
    run->met_folder |= store->is_folder;

    const bool is_done = treat_all(&loop, error);

    /* A folder's messages are each named and replaced on their own; a file's all at once. */
    if (store->is_folder)
        return is_done;
    if (is_done && loop.has_changed)
        mj_run_name_change(run, name);
    if (!is_done && store->request.in_place) {
        run->counts.changed = before.changed;
        run->counts.irreversible = before.irreversible;
    }
    return is_done;
}
