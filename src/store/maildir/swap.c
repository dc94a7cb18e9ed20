#include "store/maildir/swap.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/maildir/scratch.h"
#include "store/system.h"

static MjSwap
fail(const char *doing, GError **error)
{
    mj_cannot(error, MJ_ERROR_WRITE, doing);
    return MJ_SWAP_FAILED;
}

/* Whether PATH, which may be the message's own, can be its name. If not, errno says why. */
static bool
is_free_for(const MjEntry *entry, const char *path)
{
    struct stat status;

    if (strcmp(entry->path, path) == 0)
        return true;
    if (lstat(path, &status) == 0)
        errno = EEXIST;
    return errno == ENOENT;
}

static MjSwap
give_name(const MjEntry *entry, const char *path, MjSwap if_gone, GError **error)
{
    if (rename(entry->path, path) == 0)
        return MJ_SWAP_DONE;
    return errno == ENOENT ? if_gone : fail("rename it", error);
}

/* Moves TEMPORARY over the old message at PATH. If a client has just renamed that, the folder now
 * has both. A spare link to the old file shows whether it lives on. The count of links can be
 * wrong on NFS, so the new message is removed only if the old one is really found. */
static MjSwap
replace_unless_moved(const MjEntry *entry, MjTemporary *temporary, const char *path, GError **error)
{
    g_autofree char *spare = g_strconcat(temporary->path, ".old", NULL);
    struct stat old;

    if (link(path, spare) != 0 && errno == ENOENT)
        return MJ_SWAP_MISSED;

    const bool is_replaced = mj_temporary_move(temporary, path, error);
    const bool old_lives_on = lstat(spare, &old) == 0 && old.st_nlink > entry->status.st_nlink;
    const bool is_doubled = is_replaced && old_lives_on && mj_is_still_listed(entry);

    if (is_doubled)
        unlink(path);
    unlink(spare);
    if (!is_replaced)
        return MJ_SWAP_FAILED;
    return is_doubled ? MJ_SWAP_MISSED : MJ_SWAP_DONE;
}

/* A client that knows the message by its old name cannot reach it once it is renamed. */
static MjSwap
rename_then_replace(const MjEntry *entry, MjTemporary *temporary, const char *path, GError **error)
{
    const MjSwap renamed = give_name(entry, path, MJ_SWAP_MISSED, error);

    if (renamed != MJ_SWAP_DONE)
        return renamed;
    if (mj_is_undisturbed(path, &entry->status))
        return replace_unless_moved(entry, temporary, path, error);
    return rename(path, entry->path) == 0 || errno == ENOENT ? MJ_SWAP_MISSED
                                                             : fail("rename it", error);
}

/* The new message has the old one's name, and the old one has the temporary name. Only now that
 * no client can reach the old message is it sure that none has touched it. */
static MjSwap
confirm_exchange(const MjEntry *entry, MjTemporary *temporary, const char *path, GError **error)
{
    MjSwap swap = MJ_SWAP_MISSED;

    if (mj_is_undisturbed(temporary->path, &entry->status))
        swap = give_name(entry, path, MJ_SWAP_MISNAMED, error);
    else if (mj_exchange_files(temporary->path, entry->path))
        return MJ_SWAP_MISSED;
    else if (errno != ENOENT)
        swap = fail("put it back", error);
    if (swap != MJ_SWAP_DONE)
        mj_temporary_leave(temporary);
    return swap;
}

static MjSwap
put_in_place(const MjEntry *entry, MjTemporary *temporary, const char *path, GError **error)
{
    if (!mj_is_undisturbed(entry->path, &entry->status))
        return MJ_SWAP_MISSED;
    if (!is_free_for(entry, path))
        return fail("give it a new name", error);
    if (!mj_exchange_files(temporary->path, entry->path)) {
        if (errno == ENOTSUP)
            return rename_then_replace(entry, temporary, path, error);
        return errno == ENOENT ? MJ_SWAP_MISSED : fail("replace it", error);
    }
    return confirm_exchange(entry, temporary, path, error);
}

/* Mutt trusts its header cache unless the file is newer by whole seconds than the cached entry,
 * which may have been made in this very second. */
static struct timespec
time_for(const MjEntry *entry, const char *path)
{
    if (strcmp(entry->path, path) != 0)
        return mj_time_modified(&entry->status);
    return (struct timespec){ .tv_sec = MAX(time(NULL), entry->status.st_mtime) + 1 };
}

MjSwap
mj_swap_message(const MjEntry *entry, const GArray *spans, const char *path, GError **error)
{
    const struct timespec modified = time_for(entry, path);
    g_autoptr(MjTemporary) temporary = mj_scratch_new(entry->path, error);

    if (temporary == NULL || !mj_output_write_spans(&temporary->output, spans, error))
        return MJ_SWAP_FAILED;
    if (mj_temporary_complete(temporary, entry->path, &entry->status, &modified, error))
        return put_in_place(entry, temporary, path, error);
    if (mj_is_undisturbed(entry->path, &entry->status))
        return MJ_SWAP_FAILED;
    /* A message that has moved has no access list to copy. */
    g_clear_error(error);
    return MJ_SWAP_MISSED;
}

MjSwap
mj_rename_message(const MjEntry *entry, const char *path, GError **error)
{
    if (!mj_is_undisturbed(entry->path, &entry->status))
        return MJ_SWAP_MISSED;
    if (!is_free_for(entry, path))
        return fail("give it a new name", error);
    return give_name(entry, path, MJ_SWAP_MISSED, error);
}
