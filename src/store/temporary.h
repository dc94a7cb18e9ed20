/* temporary: a new file that is to take an old one's place. Fails with MJ_ERROR_WRITE. */
#pragma once

#include <sys/stat.h>

#include "store/output.h"

/* Maildir readers skip names that start with a dot. */
#define MJ_TEMPORARY_PREFIX ".mailjust-"

typedef struct {
    char *path; /* NULL once it has been moved */
    MjOutput output;
} MjTemporary;

MjTemporary *mj_temporary_new(const char *folder, GError **error);

/* Removes whatever has its path. */
void mj_temporary_free(MjTemporary *temporary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjTemporary, mj_temporary_free)

/* Gives it OLD's owner and mode, and perhaps its time, and puts it on the disk. */
bool mj_temporary_complete(MjTemporary *temporary, const struct stat *old, bool keeps_time,
                           GError **error);

bool mj_temporary_move(MjTemporary *temporary, const char *path, GError **error);

/* Whether PATH is still the file that OLD describes, with nothing written to it since. */
bool mj_is_undisturbed(const char *path, const struct stat *old);
