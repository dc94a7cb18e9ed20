/* rewrite: change a locked mailbox within its own file.
 *
 * Programs open a mailbox, wait for its lock and then append to the file that they opened, so
 * it must never be replaced. Each of these steps is on the disk before the next begins:
 *
 *   1. The new messages go to the draft of a journal.
 *   2. The journal's notice is posted past the end of the mailbox, which reserves all the room.
 *   3. The journal is sealed.
 *   4. Its messages are copied over the old ones.
 *   5. The mailbox is cut off after them, notice and all.
 *   6. The journal is removed.
 *
 * Promises: before step 4 the mailbox has every message whole, and from then on the journal has
 *           those that it may lack. While the notice stands where it was posted, all before it is
 *           ours to write and all after it is new mail, which joins the journal by steps 1 to 3.
 *           So the work can be taken up after a kill at any point, also of an earlier recovery.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE. Either the mailbox is as it was, or the error
 *           names the journal.
 */
#pragma once

#include "store/journal.h"
#include "store/lock.h"

/* Finishes what an earlier run left undone, and then sets RESUMED. Call it before any other. */
bool mj_rewrite_recover(const MjLock *mailbox, bool *resumed, GError **error);

/* A journal for all that is to follow the first UNCHANGED bytes. */
MjJournal *mj_rewrite_begin(const MjLock *mailbox, uint64_t unchanged, GError **error);

/* OLD_SIZE is how much of the mailbox the journal stands for. */
bool mj_rewrite_commit(const MjLock *mailbox, MjJournal *journal, uint64_t old_size,
                       GError **error);
