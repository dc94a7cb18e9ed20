/* replace: give a file that the user named new contents, and lose neither those nor the old.
 *
 * Promises: a mailbox is locked and rewritten within its file; see rewrite.h. Any other file is at
 *           all times the old one or the new, with the same mode and owner, and in a Maildir the
 *           same time. A symbolic link is followed. Nothing is written until something changes.
 *           A signal to stop takes effect once the locks and the temporary files are gone.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE.
 */
#pragma once

#include "store/rewrite.h"
#include "store/signals.h"
#include "store/temporary.h"

typedef struct {
    int fd;           /* the old contents, to read */
    MjOutput *output; /* for the new; NULL until mj_replacement_begin() */
    bool resumed;     /* an interrupted run's work on this mailbox was finished first */

    char *path;
    struct stat status;
    MjSignalHold signals;
    MjLock *lock; /* NULL unless it is a mailbox */
    MjJournal *journal;
    MjTemporary *temporary;
} MjReplacement;

/* A file that starts like a mailbox is taken for one, whatever IS_MAILBOX says. */
MjReplacement *mj_replacement_open(const char *name, bool is_mailbox, GError **error);

/* Abandons the new contents, unless they were committed. */
void mj_replacement_free(MjReplacement *replacement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjReplacement, mj_replacement_free)

/* The new contents start with the first UNCHANGED bytes of the old. The rest goes to `output`. */
bool mj_replacement_begin(MjReplacement *replacement, uint64_t unchanged, GError **error);

/* Call often. Keeps the lock fresh, and fails if a signal to stop is waiting. */
bool mj_replacement_tend(const MjReplacement *replacement, GError **error);

bool mj_replacement_commit(MjReplacement *replacement, GError **error);
