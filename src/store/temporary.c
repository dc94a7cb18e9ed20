#include "store/temporary.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "store/fault.h"

MjTemporary *
mj_temporary_new(const char *folder, GError **error)
{
    g_autofree char *path = g_build_filename(folder, MJ_TEMPORARY_PREFIX "XXXXXX", NULL);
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

/* The owner comes before the mode, because changing it clears some bits of that. */
bool
mj_temporary_complete(MjTemporary *temporary, const struct stat *old, bool keeps_time,
                      GError **error)
{
    const int fd = temporary->output.fd;
    const struct timespec times[] = { old->st_atim, old->st_mtim };

    if (!mj_output_flush(&temporary->output, error))
        return false;
    if (fchown(fd, old->st_uid, old->st_gid) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its owner");
    if (fchmod(fd, old->st_mode & ALLPERMS) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its mode");
    if (keeps_time && futimens(fd, times) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "keep its time");
    return mj_output_sync(&temporary->output, error);
}

bool
mj_temporary_move(MjTemporary *temporary, const char *path, GError **error)
{
    if (rename(temporary->path, path) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "replace it");
    g_clear_pointer(&temporary->path, g_free);
    return true;
}

/* A new link is the first half of a move. */
bool
mj_is_undisturbed(const char *path, const struct stat *old)
{
    struct stat now;

    return stat(path, &now) == 0 && now.st_ino == old->st_ino && now.st_size == old->st_size &&
           now.st_mtim.tv_sec == old->st_mtim.tv_sec &&
           now.st_mtim.tv_nsec == old->st_mtim.tv_nsec && now.st_nlink <= old->st_nlink;
}
