/* faults: preloaded into mailjust, this counts the calls that change files, and upsets one.
 *
 *   FAULT=stop  the process stops itself before the call, so that a test can act at that point
 *   FAULT=full  from the call on, the disk takes no more
 *   CALL=NAME   the calls to count: those of one function, or `any`. `rename` has renameat2() too
 *   AT=N        the call's number
 *
 * It can also make the file system behave as NFS does:
 *
 *   NO_EXCHANGE=1  it knows only rename()
 *   ONE_LOCK=1     flock() is an fcntl() lock of the open file, so each shuts out the other
 *   MORE_LINKS=1   lstat() counts one link too many for a spare link, as for a file in use
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's are reserved names */

/* Counts one call. True if the disk is full. */
static bool
step(const char *name)
{
    static _Atomic long count;
    const char *fault = getenv("FAULT");
    const char *at = getenv("AT");
    const char *call = getenv("CALL");

    if (fault == NULL || at == NULL || call == NULL)
        return false;
    if (strcmp(call, "any") != 0 && strcmp(call, name) != 0)
        return false;

    const long past = ++count - strtol(at, NULL, 10);

    if (strcmp(fault, "stop") == 0 && past == 0)
        (void)raise(SIGSTOP);
    return strcmp(fault, "full") == 0 && past >= 0;
}

static int
fail(int cause)
{
    errno = cause;
    return -1;
}

ssize_t
write(int fd, const void *bytes, size_t count)
{
    return fd > STDERR_FILENO && step("write") ? fail(ENOSPC)
                                               : syscall(SYS_write, fd, bytes, count);
}

int
fsync(int fd)
{
    return step("fsync") ? fail(ENOSPC) : (int)syscall(SYS_fsync, fd);
}

int
ftruncate(int fd, off_t size)
{
    step("ftruncate");
    return (int)syscall(SYS_ftruncate, fd, size);
}

int
rename(const char *from, const char *to)
{
    step("rename");
    return renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int
renameat2(int from_folder, const char *from, int to_folder, const char *to, unsigned flags)
{
    step("rename");
    if (getenv("NO_EXCHANGE") != NULL)
        return fail(EINVAL);
    return (int)syscall(SYS_renameat2, from_folder, from, to_folder, to, flags);
}

int
flock(int fd, int operation)
{
    const struct flock whole = { .l_type = operation == LOCK_UN ? F_UNLCK : F_WRLCK };

    if (getenv("ONE_LOCK") != NULL)
        return fcntl(fd, F_OFD_SETLK, &whole);
    return (int)syscall(SYS_flock, fd, operation);
}

int
lstat(const char *path, struct stat *status)
{
    const int result = fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);

    if (result == 0 && getenv("MORE_LINKS") != NULL && strstr(path, ".old") != NULL)
        status->st_nlink++;
    return result;
}

int
link(const char *from, const char *to)
{
    step("link");
    return linkat(AT_FDCWD, from, AT_FDCWD, to, 0);
}

int
unlink(const char *path)
{
    step("unlink");
    return unlinkat(AT_FDCWD, path, 0);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
