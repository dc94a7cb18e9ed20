/* temporary: a new file that is to take an old one's place. Fails with MJ_ERROR_WRITE. */
#pragma once

#include <sys/stat.h>

#include "store/output.h"

/* Maildir readers skip names that start with a dot. */
#define MJ_TEMPORARY_PREFIX ".mailjust-"

typedef struct {
    char *path; /* NULL once it has been moved, or is to stay */
    MjOutput output;
} MjTemporary;

/* PREFIX starts its name, and itself starts with MJ_TEMPORARY_PREFIX. */
MjTemporary *mj_temporary_new(const char *folder, const char *prefix, GError **error);

/* Also removes the file that is at its path by then. */
void mj_temporary_free(MjTemporary *temporary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjTemporary, mj_temporary_free)

/* Gives it the owner, mode and access list of the file OLD at PATH, and puts it on the disk.
 * MODIFIED is the time to give it, or NULL for now. */
bool mj_temporary_complete(MjTemporary *temporary, const char *path, const struct stat *old,
                           const struct timespec *modified, GError **error);

bool mj_temporary_move(MjTemporary *temporary, const char *path, GError **error);

/* Lets the file stay when this is freed. */
void mj_temporary_leave(MjTemporary *temporary);

/* Whether PATH is still the file that OLD describes, with nothing written to it since. */
bool mj_is_undisturbed(const char *path, const struct stat *old);
