#include "store/mailbox/mailbox.h"

#include <unistd.h>

#include "store/dovecot.h"
#include "store/fault.h"
#include "store/mailbox/overwrite.h"
#include "store/mailbox/recover.h"
#include "store/stream.h"

/* A check takes system calls, which would be felt if they were made for each message. */
enum { BYTES_BETWEEN_CHECKS = 64 * 1024 };

typedef struct {
    MjStream stream;
    char *path;
    MjLock *lock;
    struct stat status; /* before it was read */
    MjRecovery recovery;
    bool is_marked;   /* by Dovecot */
    uint64_t settled; /* bytes of the old mailbox so far */
    uint64_t next_check;
    MjJournal *journal; /* NULL until a message changes */
} Mailbox;

static bool
keep_lock_and_check_signals(Mailbox *mailbox, GError **error)
{
    if (mailbox->settled < mailbox->next_check)
        return true;
    mailbox->next_check = mailbox->settled + BYTES_BETWEEN_CHECKS;
    return mj_lock_refresh(mailbox->lock, error) &&
           mj_store_may_go_on(&mailbox->stream.store, error);
}

static bool
settle(MjStore *store, MjStoreItem *item, GError **error)
{
    Mailbox *mailbox = (Mailbox *)store;

    if (mailbox->settled == 0)
        mailbox->is_marked |= mj_dovecot_has_marked_mailbox(item->bytes);
    if (item->replacement != NULL && mailbox->journal == NULL) {
        mailbox->journal = mj_overwrite_begin(mailbox->lock, mailbox->settled, error);
        if (mailbox->journal == NULL)
            return false;
        mailbox->stream.output = &mailbox->journal->output;
    }
    mailbox->settled += item->bytes.len;
    return mj_stream_settle(store, item, error) && keep_lock_and_check_signals(mailbox, error);
}

/* Only a later second counts: neomutt, before it asks for the lock, sets a mailbox's time back to
 * the whole second. */
static bool
is_as_it_was_read(const Mailbox *mailbox)
{
    struct stat now;

    return stat(mailbox->path, &now) == 0 && now.st_ino == mailbox->status.st_ino &&
           now.st_mtime <= mailbox->status.st_mtime;
}

/* The cache is not ours to delete: a session may be using it. */
static void
warn_of_stale_cache(const Mailbox *mailbox)
{
    const MjStore *store = &mailbox->stream.store;
    g_autofree char *cache = mj_dovecot_find_cache(mailbox->path, mailbox->is_marked);

    if (cache == NULL && !mailbox->is_marked)
        return;

    g_autofree char *text = g_strconcat(
        "Dovecot would drop its sessions over the old sizes that it has cached; delete ",
        cache != NULL ? cache : "the dovecot.index.cache of this mailbox", NULL);

    mj_store_warn(store, store->request.name, text);
}

static bool
commit(MjStore *store, GError **error)
{
    const Mailbox *mailbox = (Mailbox *)store;

    store->is_done = true;
    if (mailbox->journal != NULL) {
        if (!is_as_it_was_read(mailbox))
            return mj_changed_meanwhile(error);
        if (!mj_overwrite_commit(mailbox->lock, mailbox->journal, (uint64_t)mailbox->status.st_size,
                                 error))
            return false;
    }
    if (mailbox->journal != NULL || mailbox->recovery != MJ_RECOVERY_NONE)
        warn_of_stale_cache(mailbox);
    return true;
}

static void
clear(MjStore *store)
{
    Mailbox *mailbox = (Mailbox *)store;

    mj_input_clear(&mailbox->stream.input);
    g_clear_pointer(&mailbox->journal, mj_journal_free);
    g_clear_pointer(&mailbox->lock, mj_lock_free);
    g_free(mailbox->path);
}

static bool
lock_and_recover(Mailbox *mailbox, GError **error)
{
    const MjStore *store = &mailbox->stream.store;

    mailbox->lock = mj_lock_take(store->request.name, mailbox->path, error);
    if (mailbox->lock == NULL || !mj_recover(mailbox->lock, &mailbox->recovery, error))
        return false;
    if (mailbox->recovery != MJ_RECOVERY_NONE)
        mj_store_warn(store, store->request.name, "finished the work of an interrupted run");
    mailbox->is_marked = mailbox->recovery == MJ_RECOVERY_DONE_AFTER_DOVECOT;
    if (lseek(mailbox->lock->fd, 0, SEEK_SET) != 0)
        return mj_cannot(error, MJ_ERROR_READ, "read");
    return mj_lock_status(mailbox->lock, &mailbox->status, error);
}

MjStore *
mj_mailbox_open(const MjStoreRequest *request, const char *path, GError **error)
{
    static const MjStoreKind kind = {
        .list = mj_stream_list,
        .settle = settle,
        .commit = commit,
        .clear = clear,
    };
    g_autoptr(MjStore) store = mj_store_new(sizeof(Mailbox), &kind, request);
    Mailbox *mailbox = (Mailbox *)store;

    mailbox->path = g_strdup(path);
    if (!lock_and_recover(mailbox, error))
        return NULL;
    mj_stream_start(&mailbox->stream, mailbox->lock->fd);
    return g_steal_pointer(&store);
}
