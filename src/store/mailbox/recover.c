#include "store/mailbox/recover.h"

#include <stdlib.h>

#include "base/error.h"
#include "store/mailbox/locate.h"
#include "store/mailbox/overwrite.h"

#define INTERRUPTED "its rewriting was interrupted, so messages may be torn"

/* If the notice of an unsealed journal is in the mailbox, the journal is complete, and newer than
 * any sealed one. If it is not, the mailbox was never touched for that journal. */
static bool
seal_or_remove(const MjLock *mailbox, MjJournalPlace place, uid_t owner, GError **error)
{
    g_autoptr(MjJournal) journal = mj_journal_new(mailbox->path, place);
    MjLocation location;

    if (!g_file_test(journal->unsealed_path, G_FILE_TEST_EXISTS))
        return true;
    if (!mj_journal_open(journal, journal->unsealed_path, owner, error))
        return false;
    if (!mj_journal_read_notice(journal))
        return mj_journal_remove(journal->unsealed_path, error);
    if (!mj_locate(mailbox->fd, journal, &location, error))
        return false;
    return location.has_notice ? mj_journal_seal(journal, error)
                               : mj_journal_remove(journal->unsealed_path, error);
}

/* Whether the kill came when only the journal was left to remove. */
static bool
is_applied(const MjLock *mailbox, const MjJournal *journal, MjLocation location)
{
    const MjRange in_place = { mailbox->fd, journal->notice.start, mj_journal_end(journal) };

    if (location.has_notice)
        return false;
    return mj_ranges_match(journal->messages, in_place) ||
           (location.has_start && mj_has_messages_at(mailbox->fd, location.start, journal));
}

/* If the notice has moved and Dovecot has not marked it, a mail reader has rewritten the mailbox.
 * The journal would undo what the user did there, so the choice is left to them. */
static bool
finish(const MjLock *mailbox, const MjJournal *journal, MjRecovery *recovery, GError **error)
{
    MjLocation location;

    *recovery = MJ_RECOVERY_DONE;
    if (mj_is_notice_in_place(mailbox, journal))
        return mj_overwrite_resume(mailbox, journal, error);
    if (!mj_locate(mailbox->fd, journal, &location, error))
        return false;
    if (location.is_marked && location.has_start) {
        *recovery = MJ_RECOVERY_DONE_AFTER_DOVECOT;
        return mj_overwrite_resume_at(mailbox, journal, location.start, location.new_mail, error);
    }
    if (is_applied(mailbox, journal, location))
        return mj_journal_remove(journal->sealed_path, error);
    return MJ_FAIL(error, MJ_ERROR_WRITE,
                   "it was changed after an interrupted run; take what it lacks from the mailbox "
                   "%s, then remove that and the notice",
                   journal->sealed_path);
}

static bool
finish_if_sealed(const MjLock *mailbox, MjJournalPlace place, uid_t owner, MjRecovery *recovery,
                 GError **error)
{
    g_autoptr(MjJournal) journal = mj_journal_new(mailbox->path, place);
    const char *path = journal->sealed_path;

    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return true;
    if (!mj_journal_open(journal, path, owner, error))
        return false;
    if (!mj_journal_read_notice(journal))
        return MJ_FAIL(error, MJ_ERROR_WRITE, "%s is no journal that this version can read", path);
    return finish(mailbox, journal, recovery, error);
}

bool
mj_recover(const MjLock *mailbox, MjRecovery *recovery, GError **error)
{
    struct stat status;

    *recovery = MJ_RECOVERY_NONE;
    if (!mj_lock_status(mailbox, &status, error))
        return false;
    for (MjJournalPlace place = 0; place < MJ_PLACE_COUNT; place++) {
        if (!seal_or_remove(mailbox, place, status.st_uid, error) ||
            !finish_if_sealed(mailbox, place, status.st_uid, recovery, error))
            return false;
    }
    return true;
}

bool
mj_refuse_interrupted(const char *name, GError **error)
{
    g_autofree char *path = name != NULL ? realpath(name, NULL) : NULL;

    if (path == NULL)
        return MJ_FAIL(error, MJ_ERROR_READ,
                       INTERRUPTED "; name its file with -i, to finish from the journal "
                                   ".NAME.mailjust-journal beside it");

    g_autoptr(MjJournal) beside = mj_journal_new(path, MJ_PLACE_BESIDE);
    g_autoptr(MjJournal) in_state = mj_journal_new(path, MJ_PLACE_STATE);
    const char *found = mj_journal_existing_path(beside);

    if (found == NULL)
        found = mj_journal_existing_path(in_state);
    if (found != NULL)
        return MJ_FAIL(error, MJ_ERROR_READ,
                       INTERRUPTED "; run with -i, to finish from the journal %s", found);
    return MJ_FAIL(error, MJ_ERROR_READ,
                   INTERRUPTED ", and the journal should be at %s or %s; if the mailbox was moved, "
                               "move it back, or else run as the user who began",
                   beside->sealed_path, in_state->sealed_path);
}
