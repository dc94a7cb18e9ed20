#include "io/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/error.h"
#include "io/lock.h"

enum { COPY_BYTES = 64 * 1024 };

static const int stop_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

static bool
fail(GError **error, MjErrorCode code, const char *doing)
{
    return MJ_FAIL(error, code, "cannot %s: %s", doing, g_strerror(errno));
}

/* A signal that is ignored, as under nohup, would wait like any other if it were blocked. */
static void
hold_signals(sigset_t *old_mask)
{
    sigset_t held;
    struct sigaction action;

    sigemptyset(&held);
    for (size_t i = 0; i < G_N_ELEMENTS(stop_signals); i++) {
        if (sigaction(stop_signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&held, stop_signals[i]);
    }
    sigprocmask(SIG_BLOCK, &held, old_mask);
}

static bool
open_old(MjReplacement *replacement, int access, GError **error)
{
    if (replacement->fd >= 0)
        close(replacement->fd);
    replacement->fd = open(replacement->path, access | O_NONBLOCK | O_CLOEXEC);
    if (replacement->fd < 0 || fstat(replacement->fd, &replacement->status) != 0)
        return fail(error, access == O_RDONLY ? MJ_ERROR_READ : MJ_ERROR_WRITE, "open");
    return S_ISREG(replacement->status.st_mode) ||
           MJ_FAIL(error, MJ_ERROR_READ, "not a regular file");
}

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

/* Whoever held the lock may have replaced the file or added to it, so it is opened anew. */
static bool
lock_old(MjReplacement *replacement, GError **error)
{
    replacement->dot_lock = mj_take_dot_lock(replacement->path, error);
    return replacement->dot_lock != NULL && open_old(replacement, O_RDWR, error) &&
           mj_take_kernel_locks(replacement->fd, error) &&
           (fstat(replacement->fd, &replacement->status) == 0 ||
            fail(error, MJ_ERROR_READ, "open"));
}

static bool
acquire(MjReplacement *replacement, const char *name, bool is_mailbox, GError **error)
{
    replacement->path = realpath(name, NULL);
    if (replacement->path == NULL)
        return fail(error, MJ_ERROR_READ, "open");
    if (!open_old(replacement, O_RDONLY, error))
        return false;
    /* In a Maildir a lock file would be taken for a message. */
    if (is_mailbox || (starts_like_mailbox(replacement->fd) && !is_in_maildir(replacement->path)))
        return lock_old(replacement, error);
    return true;
}

MjReplacement *
mj_replacement_open(const char *name, bool is_mailbox, GError **error)
{
    g_autoptr(MjReplacement) replacement = g_new0(MjReplacement, 1);

    replacement->fd = -1;
    replacement->output = mj_output_open(-1);
    hold_signals(&replacement->old_mask);
    return acquire(replacement, name, is_mailbox, error) ? g_steal_pointer(&replacement) : NULL;
}

void
mj_replacement_free(MjReplacement *replacement)
{
    if (replacement->output.fd >= 0)
        close(replacement->output.fd);
    if (replacement->temporary != NULL)
        unlink(replacement->temporary);
    if (replacement->fd >= 0)
        close(replacement->fd);
    if (replacement->dot_lock != NULL)
        unlink(replacement->dot_lock);
    sigprocmask(SIG_SETMASK, &replacement->old_mask, NULL);
    mj_output_clear(&replacement->output);
    g_free(replacement->temporary);
    g_free(replacement->dot_lock);
    free(replacement->path);
    g_free(replacement);
}

bool
mj_replacement_begin(MjReplacement *replacement, uint64_t unchanged, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(replacement->path);
    /* Maildir readers skip names that start with a dot. */
    g_autofree char *name = g_build_filename(folder, ".mailjust-XXXXXX", NULL);
    g_autofree char *buffer = g_malloc(COPY_BYTES);

    replacement->output.fd = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (replacement->output.fd < 0)
        return fail(error, MJ_ERROR_WRITE, "make a file beside it");
    replacement->temporary = g_steal_pointer(&name);
    for (uint64_t done = 0; done < unchanged;) {
        const ssize_t count =
            pread(replacement->fd, buffer, MIN(COPY_BYTES, unchanged - done), (off_t)done);

        if (count <= 0)
            return MJ_FAIL(error, MJ_ERROR_READ, "cannot read it again");
        if (!mj_output_write(&replacement->output, (MjSpan){ buffer, (size_t)count }, error))
            return false;
        done += (uint64_t)count;
    }
    return true;
}

bool
mj_replacement_tend(const MjReplacement *replacement, GError **error)
{
    sigset_t pending;

    /* Other programs break a lock that looks abandoned. */
    if (replacement->dot_lock != NULL && utimensat(AT_FDCWD, replacement->dot_lock, NULL, 0) != 0)
        return fail(error, MJ_ERROR_WRITE, "keep its lock");
    sigpending(&pending);
    for (size_t i = 0; i < G_N_ELEMENTS(stop_signals); i++) {
        if (sigismember(&pending, stop_signals[i]) &&
            !sigismember(&replacement->old_mask, stop_signals[i]))
            return MJ_FAIL(error, MJ_ERROR_WRITE, "interrupted");
    }
    return true;
}

/* The owner comes first, because changing it clears some bits of the mode. */
static bool
copy_attributes(const MjReplacement *replacement, GError **error)
{
    const int fd = replacement->output.fd;
    const struct stat *old = &replacement->status;
    const struct timespec times[] = { old->st_atim, old->st_mtim };

    if (fchown(fd, old->st_uid, old->st_gid) != 0)
        return fail(error, MJ_ERROR_WRITE, "keep its owner");
    if (fchmod(fd, old->st_mode & ALLPERMS) != 0)
        return fail(error, MJ_ERROR_WRITE, "keep its mode");
    /* There the time is the message's date of arrival. */
    if (is_in_maildir(replacement->path) && futimens(fd, times) != 0)
        return fail(error, MJ_ERROR_WRITE, "keep its time");
    return true;
}

/* A Maildir has no locks: a mail client may have renamed the file meanwhile. */
static bool
check_undisturbed(const MjReplacement *replacement, GError **error)
{
    const struct stat *old = &replacement->status;
    struct stat now;

    return (stat(replacement->path, &now) == 0 && now.st_ino == old->st_ino &&
            now.st_size == old->st_size && now.st_mtim.tv_sec == old->st_mtim.tv_sec &&
            now.st_mtim.tv_nsec == old->st_mtim.tv_nsec) ||
           MJ_FAIL(error, MJ_ERROR_WRITE, "another program changed it meanwhile");
}

bool
mj_replacement_commit(MjReplacement *replacement, GError **error)
{
    if (replacement->temporary == NULL)
        return true;
    if (!mj_output_flush(&replacement->output, error) || !copy_attributes(replacement, error))
        return false;
    if (fsync(replacement->output.fd) != 0)
        return fail(error, MJ_ERROR_WRITE, "write");
    if (!check_undisturbed(replacement, error))
        return false;
    if (rename(replacement->temporary, replacement->path) != 0)
        return fail(error, MJ_ERROR_WRITE, "replace it");
    g_clear_pointer(&replacement->temporary, g_free);
    return true;
}
