/* swap: replace a message of a Maildir, which has no locks, while clients may be moving it.
 *
 * The new message is written to tmp/ and exchanged with the old in one step, which fails if that
 * has gone. Then it gets a name with true sizes, which also tells servers that it is new.
 *
 * Promises: the folder has the message once at all times, with its flags, owner, mode and time.
 *           Only the sizes in its name can be left stale, by a kill or by a move in between.
 * Fails:    with MJ_ERROR_WRITE.
 */
#pragma once

#include "store/maildir.h"

typedef enum {
    MJ_SWAP_DONE,
    MJ_SWAP_MISSED,   /* another program moved or changed the old message, which stays */
    MJ_SWAP_MISNAMED, /* one moved the new message before it had its name */
    MJ_SWAP_FAILED,
} MjSwap;

/* PIECES (MjSpan) are the new message. */
MjSwap mj_swap_message(const MjMaildirEntry *entry, const GArray *pieces, GError **error);

/* Makes true the sizes that the name has. PIECES are the message as it is. */
MjSwap mj_mend_name(const MjMaildirEntry *entry, const GArray *pieces, GError **error);
