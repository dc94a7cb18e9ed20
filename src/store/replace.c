#include "store/replace.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "store/fault.h"

static bool
starts_like_mailbox(int fd)
{
    char start[sizeof "From"];

    return pread(fd, start, sizeof start, 0) == sizeof start &&
           memcmp(start, "From ", sizeof start) == 0;
}

static bool
is_in_maildir(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);

    return g_str_has_suffix(folder, "/cur") || g_str_has_suffix(folder, "/new");
}

static bool
examine(MjReplacement *replacement, GError **error)
{
    if (replacement->fd < 0 || fstat(replacement->fd, &replacement->status) != 0)
        return mj_cannot(error, MJ_ERROR_READ, "open");
    return S_ISREG(replacement->status.st_mode) ||
           MJ_FAIL(error, MJ_ERROR_READ, "not a regular file");
}

static bool
open_as_mailbox(MjReplacement *replacement, const char *name, GError **error)
{
    close(replacement->fd);
    replacement->lock = mj_lock_take(name, replacement->path, error);
    replacement->fd = replacement->lock != NULL ? replacement->lock->fd : -1;
    if (replacement->lock == NULL ||
        !mj_rewrite_recover(replacement->lock, &replacement->resumed, error))
        return false;
    if (lseek(replacement->fd, 0, SEEK_SET) != 0)
        return mj_cannot(error, MJ_ERROR_READ, "read");
    return examine(replacement, error);
}

static bool
acquire(MjReplacement *replacement, const char *name, bool is_mailbox, GError **error)
{
    replacement->path = realpath(name, NULL);
    if (replacement->path != NULL)
        replacement->fd = open(replacement->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (!examine(replacement, error))
        return false;
    /* In a Maildir a lock file would be taken for a message. */
    if (is_mailbox || (starts_like_mailbox(replacement->fd) && !is_in_maildir(replacement->path)))
        return open_as_mailbox(replacement, name, error);
    return true;
}

MjReplacement *
mj_replacement_open(const char *name, bool is_mailbox, GError **error)
{
    g_autoptr(MjReplacement) replacement = g_new(MjReplacement, 1);

    *replacement = (MjReplacement){ .fd = -1, .signals = mj_signals_hold() };
    return acquire(replacement, name, is_mailbox, error) ? g_steal_pointer(&replacement) : NULL;
}

void
mj_replacement_free(MjReplacement *replacement)
{
    g_clear_pointer(&replacement->temporary, mj_temporary_free);
    g_clear_pointer(&replacement->journal, mj_journal_free);
    if (replacement->lock != NULL)
        mj_lock_free(replacement->lock);
    else if (replacement->fd >= 0)
        close(replacement->fd);
    mj_signals_release(&replacement->signals);
    free(replacement->path);
    g_free(replacement);
}

bool
mj_replacement_begin(MjReplacement *replacement, uint64_t unchanged, GError **error)
{
    if (replacement->lock != NULL) {
        replacement->journal = mj_rewrite_begin(replacement->lock, unchanged, error);
        if (replacement->journal == NULL)
            return false;
        replacement->output = &replacement->journal->output;
        return true;
    }

    g_autofree char *folder = g_path_get_dirname(replacement->path);

    replacement->temporary = mj_temporary_new(folder, error);
    if (replacement->temporary == NULL)
        return false;
    replacement->output = &replacement->temporary->output;
    return mj_range_copy((MjRange){ replacement->fd, 0, unchanged }, replacement->output, error);
}

bool
mj_replacement_tend(const MjReplacement *replacement, GError **error)
{
    return (replacement->lock == NULL || mj_lock_refresh(replacement->lock, error)) &&
           mj_signals_check(&replacement->signals, error);
}

static bool
report_disturbance(GError **error)
{
    return MJ_FAIL(error, MJ_ERROR_WRITE, "another program changed it meanwhile");
}

/* Neomutt, before it asks for the lock, sets a mailbox's time back to the whole second. */
static bool
commit_mailbox(const MjReplacement *replacement, GError **error)
{
    const struct stat *old = &replacement->status;
    struct stat now;

    if (stat(replacement->path, &now) != 0 || now.st_ino != old->st_ino ||
        now.st_mtim.tv_sec > old->st_mtim.tv_sec)
        return report_disturbance(error);
    return mj_rewrite_commit(replacement->lock, replacement->journal, (uint64_t)old->st_size,
                             error);
}

/* In a Maildir the time is the date of arrival, and a client may rename a file at any moment. */
static bool
commit_file(const MjReplacement *replacement, GError **error)
{
    const char *path = replacement->path;

    return mj_temporary_complete(replacement->temporary, &replacement->status, is_in_maildir(path),
                                 error) &&
           (mj_is_undisturbed(path, &replacement->status) || report_disturbance(error)) &&
           mj_temporary_move(replacement->temporary, path, error);
}

bool
mj_replacement_commit(MjReplacement *replacement, GError **error)
{
    if (replacement->output == NULL)
        return true;
    return replacement->lock != NULL ? commit_mailbox(replacement, error)
                                     : commit_file(replacement, error);
}
