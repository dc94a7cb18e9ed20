/* recover: finish the overwriting of a mailbox that a kill, a crash or a failed write cut short.
 *
 * Promises: mail that came since is kept, also if Dovecot delivered it. If another program has
 *           changed the mailbox, neither it nor the journal is touched, and the error says so.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE.
 */
#pragma once

#include "store/mailbox/lock.h"

typedef enum {
    MJ_RECOVERY_NONE,
    MJ_RECOVERY_DONE,
    MJ_RECOVERY_DONE_AFTER_DOVECOT, /* which may have indexed torn messages */
} MjRecovery;

/* Call before anything else is done to the mailbox. The file's position is moved. */
bool mj_recover(const MjLock *mailbox, MjRecovery *recovery, GError **error);

/* For a mailbox that still holds a notice: sets ERROR to say what to do about it, and is false.
 * NAME is NULL for standard input. */
bool mj_refuse_interrupted(const char *name, GError **error);
