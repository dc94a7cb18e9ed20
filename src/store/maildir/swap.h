/* swap: replace a message of a Maildir, which has no locks, while clients may be moving it.
 *
 * The new message is written to a temporary file and exchanged with the old in one step, which
 * fails if that has gone. Then it gets its new name. Where files cannot be exchanged, the old
 * message gets the new name first, and is replaced there.
 *
 * Promises: the folder has the message at all times, with its flags, owner, mode and access list.
 *           If the new contents are left under the old name, by a kill or by a move in between,
 *           the temporary file is left too; see scratch.h.
 * Limits:   without the exchange, a client that finds the new name and takes the message out of
 *           the folder, both in the moment before it is replaced, leaves a copy behind.
 * Fails:    with MJ_ERROR_WRITE.
 */
#pragma once

#include "store/maildir/entry.h"

typedef enum {
    MJ_SWAP_DONE,
    MJ_SWAP_MISSED,   /* another program moved or changed the old message, which stays */
    MJ_SWAP_MISNAMED, /* another program moved the new message before it had its name */
    MJ_SWAP_FAILED,
} MjSwap;

/* SPANS (MjSpan) are the new message, and PATH is its name. Under a new name it keeps its time,
 * which is the date of its arrival. Under the old name its time advances. */
MjSwap mj_swap_message(const MjEntry *entry, const GArray *spans, const char *path, GError **error);

/* Only gives the message the name PATH. */
MjSwap mj_rename_message(const MjEntry *entry, const char *path, GError **error);
