#include "store/temporary.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/system.h"

MjTemporary *
mj_temporary_new(const char *folder, const char *prefix, GError **error)
{
    g_autofree char *name = g_strconcat(prefix, "XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    const int fd = g_mkstemp_full(path, O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR);

    if (fd < 0) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_WRITE, "cannot make a file in %s: %s", folder,
                    g_strerror(errno));
        return NULL;
    }

    MjTemporary *temporary = g_new(MjTemporary, 1);

    *temporary = (MjTemporary){ g_steal_pointer(&path), mj_output_open(fd) };
    return temporary;
}

void
mj_temporary_free(MjTemporary *temporary)
{
    close(temporary->output.fd);
    if (temporary->path != NULL)
        unlink(temporary->path);
    mj_output_clear(&temporary->output);
    g_free(temporary->path);
    g_free(temporary);
}

/* A user cannot give a file to a group that they are not in. If only the owner has any rights,
 * the group makes no difference. */
static bool
keep_owner(int fd, const struct stat *old)
{
    const bool is_private = (old->st_mode & (S_IRWXG | S_IRWXO)) == 0;

    return fchown(fd, old->st_uid, old->st_gid) == 0 ||
           (is_private && fchown(fd, old->st_uid, (gid_t)-1) == 0);
}

/* An access list brings its mode with it, and on some file systems chmod() discards the list. */
static bool
keep_mode(int fd, const struct stat *old)
{
    struct stat now;

    return fstat(fd, &now) == 0 &&
           (now.st_mode == old->st_mode || fchmod(fd, old->st_mode & ~(mode_t)S_IFMT) == 0);
}

static bool
set_time(int fd, const struct stat *old, struct timespec modified)
{
    const struct timespec times[] = { mj_time_accessed(old), modified };

    return futimens(fd, times) == 0;
}

/* The mode comes last: a new owner would clear some of its bits, and without the access list its
 * group bits could let others in. */
bool
mj_temporary_complete(MjTemporary *temporary, const char *path, const struct stat *old,
                      const struct timespec *modified, GError **error)
{
    const int fd = temporary->output.fd;

    if (!mj_output_flush(&temporary->output, error))
        return false;
    if (!keep_owner(fd, old))
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its owner");
    if (!mj_copy_access_list(path, fd))
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its access list");
    if (!keep_mode(fd, old))
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its mode");
    if (modified != NULL && !set_time(fd, old, *modified))
        return mj_cannot(error, MJ_ERROR_WRITE, "set its time");
    return mj_output_sync(&temporary->output, error);
}

bool
mj_temporary_move(MjTemporary *temporary, const char *path, GError **error)
{
    if (rename(temporary->path, path) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "replace it");
    mj_temporary_leave(temporary);
    return true;
}

void
mj_temporary_leave(MjTemporary *temporary)
{
    g_clear_pointer(&temporary->path, g_free);
}

/* A new link counts as a disturbance, because mutt moves a file by link() and unlink(). */
bool
mj_is_undisturbed(const char *path, const struct stat *old)
{
    struct stat now;

    return stat(path, &now) == 0 && now.st_ino == old->st_ino && now.st_size == old->st_size &&
           now.st_mtime == old->st_mtime &&
           mj_time_modified(&now).tv_nsec == mj_time_modified(old).tv_nsec &&
           now.st_nlink <= old->st_nlink;
}
