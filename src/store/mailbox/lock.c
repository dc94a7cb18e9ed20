#include "store/mailbox/lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/fault.h"

enum { ATTEMPTS = 50, PAUSE_MICROSECONDS = 100 * 1000 };

/* Its odd mode marks a dot file as mailjust's. A text in the file would not do: a kill or a full
 * disk could leave it empty. The BSDs and macOS drop the sticky bit, and older versions of
 * mailjust set only that, so either half counts. */
enum { OWN_RIGHTS = S_IRUSR | S_IXUSR, OWN_MODE = OWN_RIGHTS | S_ISVTX };

typedef enum { TAKEN, BUSY, FAILED } Attempt;

static Attempt
refuse(Attempt attempt, const char *means, const char *cause, GError **error)
{
    g_set_error(error, MJ_ERROR, MJ_ERROR_WRITE, "cannot lock it with %s: %s", means, cause);
    return attempt;
}

static bool
set_fcntl_lock(int fd, short type)
{
    const struct flock whole = { .l_type = type, .l_whence = SEEK_SET };

    return fcntl(fd, F_SETLK, &whole) == 0;
}

static bool
take_flock(int fd)
{
    return flock(fd, LOCK_EX | LOCK_NB) == 0;
}

/* On NFS, on CIFS and on the BSDs the two locks are one: either shuts out both, even within this
 * process. That is so if each can be had alone, and neither while we hold the other. */
static bool
take_fcntl_lock_and_flock(int fd)
{
    if (!set_fcntl_lock(fd, F_WRLCK))
        return false;
    if (take_flock(fd))
        return true;
    if (!set_fcntl_lock(fd, F_UNLCK) || !take_flock(fd))
        return false;
    if (set_fcntl_lock(fd, F_WRLCK))
        return true;
    return flock(fd, LOCK_UN) == 0 && set_fcntl_lock(fd, F_WRLCK) &&
           (take_flock(fd) || errno == EAGAIN || errno == EACCES);
}

static Attempt
take_kernel_locks(const MjLock *lock, GError **error)
{
    const char *means = "fcntl and flock";

    if (take_fcntl_lock_and_flock(lock->fd))
        return TAKEN;
    if (errno == EAGAIN || errno == EACCES)
        return refuse(BUSY, means, "another program holds the lock", error);
    return refuse(FAILED, means, g_strerror(errno), error);
}

/* A running mailjust holds the kernel's locks for as long as it has a dot file. We hold them now,
 * so a dot file with our mark was left by one that was killed. */
static void
remove_if_abandoned(const char *dot_file)
{
    struct stat status;

    if (lstat(dot_file, &status) == 0 && S_ISREG(status.st_mode) &&
        ((status.st_mode & S_ISVTX) || status.st_mode == (S_IFREG | OWN_RIGHTS)))
        unlink(dot_file);
}

static Attempt
take_dot_lock(const MjLock *lock, const char *name, GError **error)
{
    g_autofree char *dot_file = g_strconcat(name, ".lock", NULL);

    remove_if_abandoned(dot_file);

    const int fd = open(dot_file, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, OWN_MODE);

    if (fd >= 0) {
        close(fd);
        g_ptr_array_add(lock->dot_files, g_steal_pointer(&dot_file));
        return TAKEN;
    }
    if (errno == EACCES || errno == EPERM || errno == EROFS)
        return TAKEN;
    return refuse(errno == EEXIST ? BUSY : FAILED, dot_file, g_strerror(errno), error);
}

/* Whoever held the lock may have put another file in its place. */
static bool
is_still_there(const MjLock *lock)
{
    struct stat opened;
    struct stat named;

    return fstat(lock->fd, &opened) == 0 && stat(lock->path, &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

static Attempt
take_all(MjLock *lock, const char *name, GError **error)
{
    lock->fd = open(lock->path, O_RDWR | O_NONBLOCK | O_CLOEXEC);
    if (lock->fd < 0) {
        mj_cannot(error, MJ_ERROR_WRITE, "open");
        return FAILED;
    }

    Attempt attempt = take_kernel_locks(lock, error);

    if (attempt == TAKEN)
        attempt = take_dot_lock(lock, lock->path, error);
    if (attempt == TAKEN && g_file_test(name, G_FILE_TEST_IS_SYMLINK))
        attempt = take_dot_lock(lock, name, error);
    if (attempt == TAKEN && !is_still_there(lock))
        return refuse(BUSY, "its name", "another program keeps replacing it", error);
    return attempt;
}

MjLock *
mj_lock_take(const char *name, const char *path, GError **error)
{
    for (int count = 1;; count++) {
        MjLock *lock = g_new(MjLock, 1);

        *lock = (MjLock){ -1, path, g_ptr_array_new_with_free_func(g_free) };

        const Attempt attempt = take_all(lock, name, error);

        if (attempt == TAKEN)
            return lock;
        mj_lock_free(lock);
        if (attempt == FAILED || count == ATTEMPTS)
            return NULL;
        g_clear_error(error);
        g_usleep(PAUSE_MICROSECONDS);
    }
}

void
mj_lock_free(MjLock *lock)
{
    for (size_t i = 0; i < lock->dot_files->len; i++)
        unlink(lock->dot_files->pdata[i]);
    if (lock->fd >= 0)
        close(lock->fd);
    g_ptr_array_unref(lock->dot_files);
    g_free(lock);
}

bool
mj_lock_refresh(const MjLock *lock, GError **error)
{
    for (size_t i = 0; i < lock->dot_files->len; i++) {
        if (utimensat(AT_FDCWD, lock->dot_files->pdata[i], NULL, 0) != 0)
            return mj_cannot(error, MJ_ERROR_WRITE, "keep its lock");
    }
    return true;
}

bool
mj_lock_status(const MjLock *lock, struct stat *status, GError **error)
{
    return fstat(lock->fd, status) == 0 || mj_cannot(error, MJ_ERROR_READ, "read");
}
