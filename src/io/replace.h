/* replace: rewrite a file so that, whatever happens, it is either the old one or the new.
 *
 * Promises: the new file has the old one's mode and owner, and in a Maildir its time. A symbolic
 *           link is followed. A mailbox is locked. Nothing is written until something changes.
 *           A signal to stop takes effect once the lock and the temporary file are gone.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE, and leaves the old file whole.
 */
#pragma once

#include <signal.h>
#include <stdint.h>
#include <sys/stat.h>

#include "io/output.h"

typedef struct {
    int fd; /* the old file, to read from */
    char *path;
    struct stat status;
    char *dot_lock;
    char *temporary; /* NULL until mj_replacement_begin() */
    MjOutput output;
    sigset_t old_mask;
} MjReplacement;

MjReplacement *mj_replacement_open(const char *name, bool is_mailbox, GError **error);

/* Abandons the new file, unless it was committed. */
void mj_replacement_free(MjReplacement *replacement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjReplacement, mj_replacement_free)

/* Starts the new file with the first UNCHANGED bytes of the old. The rest goes to `output`. */
bool mj_replacement_begin(MjReplacement *replacement, uint64_t unchanged, GError **error);

/* Call often. Keeps the lock fresh, and fails if a signal to stop is waiting. */
bool mj_replacement_tend(const MjReplacement *replacement, GError **error);

bool mj_replacement_commit(MjReplacement *replacement, GError **error);
