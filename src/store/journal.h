/* journal: the file that holds a mailbox's new messages while they are copied over the old.
 *
 * It is a mailbox itself: a notice, then all that is to stand from the first changed message on.
 * The notice is a short message for whoever finds it, which also says where the rest belongs and
 * where in the mailbox a copy of the notice is posted. No two notices are alike. A journal is a
 * draft until it is sealed, which changes only its name. rewrite.h has the order of the steps.
 *
 * Fails: with MJ_ERROR_READ or MJ_ERROR_WRITE.
 */
#pragma once

#include <sys/types.h>

#include "store/range.h"

/* A posted notice fills one sector, so that it is written whole or not at all. */
enum { MJ_POSTED_NOTICE_BYTES = 512 };

typedef enum {
    MJ_PLACE_BESIDE, /* the mailbox */
    MJ_PLACE_STATE,  /* the user's folder for it, if no file can be made beside the mailbox */
    MJ_PLACE_COUNT,
} MjJournalPlace;

typedef struct {
    MjJournalPlace place;
    char *draft_path, *sealed_path;
    bool is_disposable; /* a draft that goes when this is freed */
    MjOutput output;    /* takes the messages */

    MjRange messages;
    uint64_t start;     /* of those in the mailbox */
    uint64_t posted_at; /* past the old messages and the new */
    char posted_notice[MJ_POSTED_NOTICE_BYTES];
} MjJournal;

/* Only names the files. MAILBOX is a path without links. */
MjJournal *mj_journal_new(const char *mailbox, MjJournalPlace place);
void mj_journal_free(MjJournal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjJournal, mj_journal_free)

/* Makes the draft, which is disposable. */
bool mj_journal_create(MjJournal *journal, uint64_t start, GError **error);

/* Adds the notice and puts the draft on the disk. OLD_SIZE is the mailbox's. */
bool mj_journal_complete(MjJournal *journal, uint64_t old_size, GError **error);

bool mj_journal_seal(const MjJournal *journal, GError **error);

/* Opens PATH, one of its two. It must be complete, and ours, root's or the mailbox's OWNER's. */
bool mj_journal_load(MjJournal *journal, const char *path, uid_t owner, GError **error);

/* Where the messages will end in the mailbox. */
static inline uint64_t
mj_journal_end(const MjJournal *journal)
{
    return journal->start + (journal->messages.end - journal->messages.start);
}
