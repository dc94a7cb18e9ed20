#include "store/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <sched.h>
#include <stdio.h>
#include <unistd.h>

#include "store/system_has.h"

#if HAVE_LINUX_XATTR
#include <sys/xattr.h>
#elif HAVE_ACL_GET_FD
#include <sys/acl.h>
#endif

bool
mj_exchange_files(G_GNUC_UNUSED const char *a, G_GNUC_UNUSED const char *b)
{
#if HAVE_RENAMEAT2
    if (renameat2(AT_FDCWD, a, AT_FDCWD, b, RENAME_EXCHANGE) == 0)
        return true;
#elif HAVE_RENAMEATX_NP
    if (renameatx_np(AT_FDCWD, a, AT_FDCWD, b, RENAME_SWAP) == 0)
        return true;
#else
    errno = ENOSYS;
#endif
    if (errno == ENOSYS || errno == EINVAL)
        errno = ENOTSUP;
    return false;
}

/* On macOS fsync() leaves the data in the drive's cache, and not every file system can do more. */
bool
mj_sync_file(int fd)
{
#if HAVE_F_FULLFSYNC
    if (fcntl(fd, F_FULLFSYNC) == 0)
        return true;
    if (errno != ENOTSUP && errno != ENOTTY && errno != EINVAL)
        return false;
#endif
    return fsync(fd) == 0;
}

#if HAVE_LINUX_XATTR

enum { MAX_ATTRIBUTE_BYTES = 64 * 1024 };

static bool
says_no_list(int cause)
{
    return cause == ENODATA || cause == ENOTSUP;
}

/* A new file may have inherited a list from its folder. */
bool
mj_copy_access_list(const char *from, int to)
{
    const char *attribute = "system.posix_acl_access";
    g_autofree char *list = g_malloc(MAX_ATTRIBUTE_BYTES);
    const ssize_t len = getxattr(from, attribute, list, MAX_ATTRIBUTE_BYTES);

    if (len >= 0)
        return fsetxattr(to, attribute, list, (size_t)len, 0) == 0;
    return says_no_list(errno) && (fremovexattr(to, attribute) == 0 || says_no_list(errno));
}

#elif HAVE_ACL_GET_FD

/* The BSDs give a list for every file, if the file system has lists. macOS says ENOENT for a file
 * without one, and an empty list then replaces any that the new file has inherited. */
static bool
copy_list(int from, int to)
{
    acl_t list = acl_get_fd(from);

    if (list == NULL && errno == ENOENT)
        list = acl_init(0);

    const bool copied = list != NULL && acl_set_fd(to, list) == 0;
    const bool has_no_lists = !copied && (errno == EOPNOTSUPP || errno == ENOTSUP);

    if (list != NULL)
        acl_free(list);
    return copied || has_no_lists;
}

bool
mj_copy_access_list(const char *from, int to)
{
    const int fd = open(from, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

    if (fd < 0)
        return false;

    const bool copied = copy_list(fd, to);

    close(fd);
    return copied;
}

#else

/* This system has no access lists. */
bool
mj_copy_access_list(G_GNUC_UNUSED const char *from, G_GNUC_UNUSED int to)
{
    return true;
}

#endif

#if !HAVE_ST_MTIM
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#endif

struct timespec
mj_time_accessed(const struct stat *status)
{
    return status->st_atim;
}

struct timespec
mj_time_modified(const struct stat *status)
{
    return status->st_mtim;
}

/* Older versions of GLib also count the cores that the process may not use. */
size_t
mj_count_cores(void)
{
#if HAVE_CPU_COUNT
    cpu_set_t allowed;

    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    return g_get_num_processors();
}
