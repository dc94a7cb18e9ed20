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

bool
mj_copy_access_list(const char *from, int to)
{
    const char *attribute = "system.posix_acl_access";
    g_autofree char *list = g_malloc(MAX_ATTRIBUTE_BYTES);
    const ssize_t len = getxattr(from, attribute, list, MAX_ATTRIBUTE_BYTES);

    if (len >= 0)
        return fsetxattr(to, attribute, list, (size_t)len, 0) == 0;
    if (errno != ENODATA && errno != ENOTSUP)
        return false;
    /* A new file may have inherited a list from its folder. */
    return fgetxattr(to, attribute, NULL, 0) < 0 || fremovexattr(to, attribute) == 0;
}

#elif HAVE_ACL_GET_FD

/* Frees LIST. If it is NULL, errno says why there is none. */
static bool
set_list(int fd, acl_t list)
{
    if (list == NULL)
        return false;

    const bool is_set = acl_set_fd(fd, list) == 0;

    acl_free(list);
    return is_set;
}

/* The BSDs have a list for every file, if the file system has any. macOS says ENOENT for a file
 * without one. */
static bool
copy_list(int from, int to)
{
    acl_t list = acl_get_fd(from);

    if (list != NULL)
        return set_list(to, list);
    if (errno != ENOENT && errno != EOPNOTSUPP && errno != ENOTSUP)
        return false;

    acl_t inherited = acl_get_fd(to);

    if (inherited == NULL)
        return true;
    acl_free(inherited);
    return set_list(to, acl_init(0));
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
