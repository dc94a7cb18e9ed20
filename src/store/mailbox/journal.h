/* journal: the file that holds a mailbox's new messages while they are copied over the old.
 *
 * It is a mailbox itself: a notice, then all that is to stand from the first changed message on.
 * It is written under one name and then sealed, which only gives it another. overwrite.h has the
 * order of the steps. This is a stored format: later versions must finish what this one began.
 *
 * Fails: with MJ_ERROR_READ or MJ_ERROR_WRITE.
 */
#pragma once

#include <sys/types.h>

#include "store/mailbox/notice.h"
#include "store/range.h"

typedef enum {
    MJ_PLACE_BESIDE, /* the mailbox */
    MJ_PLACE_STATE,  /* the user's folder for it, if no file can be made beside the mailbox */
    MJ_PLACE_COUNT,
} MjJournalPlace;

typedef struct {
    MjJournalPlace place;
    char *unsealed_path, *sealed_path;
    bool is_disposable; /* the unsealed file goes when this is freed */
    MjOutput output;    /* takes the messages */

    MjRange messages;
    MjNotice notice;
} MjJournal;

/* Only names the files. MAILBOX is a path without links. */
MjJournal *mj_journal_new(const char *mailbox, MjJournalPlace place);
void mj_journal_free(MjJournal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjJournal, mj_journal_free)

/* Makes the unsealed file, which is disposable. START is where its messages belong. */
bool mj_journal_create(MjJournal *journal, uint64_t start, GError **error);

/* Adds the notice and puts the file on the disk. OLD_SIZE is the mailbox's. */
bool mj_journal_complete(MjJournal *journal, uint64_t old_size, GError **error);

bool mj_journal_seal(const MjJournal *journal, GError **error);

/* Opens PATH, which is one of its two. The file must be ours, root's or the mailbox's OWNER's. */
bool mj_journal_open(MjJournal *journal, const char *path, uid_t owner, GError **error);

/* Reads the notice of an opened journal. False if it was never completed, or is something else. */
bool mj_journal_read_notice(MjJournal *journal);

/* The path of whichever of its two files exists, the sealed one first, or NULL. */
const char *mj_journal_existing_path(const MjJournal *journal);

bool mj_journal_remove(const char *path, GError **error);

/* Where the messages will end in the mailbox. */
static inline uint64_t
mj_journal_end(const MjJournal *journal)
{
    return journal->notice.start + (journal->messages.end - journal->messages.start);
}
