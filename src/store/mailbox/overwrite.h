/* overwrite: change a locked mailbox within its own file.
 *
 * Programs open a mailbox, wait for its lock and then append to the file that they opened, so
 * it must never be replaced. Each of these steps is on the disk before the next begins:
 *
 *   1. The new messages go to a journal.
 *   2. The journal's notice is written past the end of the mailbox, which reserves all the room.
 *   3. The journal is sealed.
 *   4. Its messages are copied over the old ones.
 *   5. The mailbox is cut off after them, notice and all.
 *   6. The journal is removed.
 *
 * Promises: before step 4 the mailbox has every message whole, and from then on the journal has
 *           those that it may lack. While the notice stands where it was written, all before it
 *           is ours to write and all after it is new mail, which joins the journal by steps 1 to
 *           3. So recover.h can take the work up after a kill at any point, also of a recovery.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE. Either the mailbox is as it was, or the error
 *           names the journal.
 */
#pragma once

#include "store/mailbox/journal.h"
#include "store/mailbox/lock.h"

/* Step 1: a journal for all that is to follow the first UNCHANGED bytes. */
MjJournal *mj_overwrite_begin(const MjLock *mailbox, uint64_t unchanged, GError **error);

/* Steps 2 to 6. OLD_SIZE is how much of the mailbox the journal stands for. */
bool mj_overwrite_commit(const MjLock *mailbox, MjJournal *journal, uint64_t old_size,
                         GError **error);

/* Whether the notice of JOURNAL stands in the mailbox just as it was written. */
bool mj_is_notice_in_place(const MjLock *mailbox, const MjJournal *journal);

/* Steps 4 to 6, for a sealed journal whose notice is in place. */
bool mj_overwrite_resume(const MjLock *mailbox, const MjJournal *journal, GError **error);

/* The same if the mailbox has shifted: the messages now belong at START, and the new mail runs
 * from NEW_MAIL to the end. */
bool mj_overwrite_resume_at(const MjLock *mailbox, const MjJournal *journal, uint64_t start,
                            uint64_t new_mail, GError **error);
