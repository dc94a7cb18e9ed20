/* lock: open a mailbox and keep mail programs out of it.
 *
 * Promises: programs differ in which lock they honour, so all are taken: fcntl(), flock(), and a
 *           dot file for the mailbox and for the link that named it. Where the folder allows no
 *           dot file, as in a spool, another's is still honoured. One that a killed mailjust left
 *           is taken over. No lock is held while another is waited for.
 * Fails:    with MJ_ERROR_WRITE, after a few seconds if someone else holds a lock.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef struct {
    int fd;               /* to read and write. Closing any other for this file would unlock it */
    const char *path;     /* the caller's */
    GPtrArray *dot_files; /* their paths */
} MjLock;

/* NAME is what the user called the mailbox, and PATH is that without links. */
MjLock *mj_lock_take(const char *name, const char *path, GError **error);
void mj_lock_free(MjLock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjLock, mj_lock_free)

/* Call often: other programs break a dot lock that looks abandoned. */
bool mj_lock_refresh(const MjLock *lock, GError **error);

/* What fstat() says of the mailbox. Fails with MJ_ERROR_READ. */
bool mj_lock_status(const MjLock *lock, struct stat *status, GError **error);
