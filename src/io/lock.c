#include "io/lock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/error.h"

enum { ATTEMPTS = 50, PAUSE_MICROSECONDS = 100 * 1000 };

/* Pauses if the last attempt failed only because someone else holds the lock. */
static bool
should_retry(bool is_held, int attempt)
{
    if (!is_held || attempt == ATTEMPTS)
        return false;
    g_usleep(PAUSE_MICROSECONDS);
    return true;
}

char *
mj_take_dot_lock(const char *path, GError **error)
{
    g_autofree char *name = g_strconcat(path, ".lock", NULL);

    for (int attempt = 1;; attempt++) {
        const int fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);

        if (fd >= 0) {
            close(fd);
            return g_steal_pointer(&name);
        }
        if (!should_retry(errno == EEXIST, attempt))
            break;
    }
    g_set_error(error, MJ_ERROR, MJ_ERROR_WRITE, "cannot lock it with %s: %s", name,
                g_strerror(errno));
    return NULL;
}

bool
mj_take_kernel_locks(int fd, GError **error)
{
    const struct flock whole = { .l_type = F_WRLCK, .l_whence = SEEK_SET };

    for (int attempt = 1; fcntl(fd, F_SETLK, &whole) != 0 || flock(fd, LOCK_EX | LOCK_NB) != 0;
         attempt++) {
        const bool is_held = errno == EAGAIN || errno == EACCES;

        if (!should_retry(is_held, attempt))
            return MJ_FAIL(error, MJ_ERROR_WRITE, "cannot lock it: %s",
                           is_held ? "another program holds the lock" : g_strerror(errno));
    }
    return true;
}
