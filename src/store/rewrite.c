#include "store/rewrite.h"

#include <sys/stat.h>
#include <unistd.h>

#include "store/fault.h"

enum { PADDING_BYTES = 64 * 1024, BYTES_BETWEEN_REFRESHES = 16 * 1024 * 1024 };

static bool
measure(const MjLock *mailbox, uint64_t *size, GError **error)
{
    struct stat status;

    if (fstat(mailbox->fd, &status) != 0)
        return mj_cannot(error, MJ_ERROR_READ, "read");
    *size = (uint64_t)status.st_size;
    return true;
}

static bool
cut_off(const MjLock *mailbox, uint64_t size, GError **error)
{
    return (ftruncate(mailbox->fd, (off_t)size) == 0 && fsync(mailbox->fd) == 0) ||
           mj_cannot(error, MJ_ERROR_WRITE, "write");
}

static bool
copy(const MjLock *mailbox, MjRange range, MjOutput *output, GError **error)
{
    while (range.start < range.end) {
        if (!mj_range_copy(mj_range_take(&range, BYTES_BETWEEN_REFRESHES), output, error) ||
            !mj_lock_refresh(mailbox, error))
            return false;
    }
    return true;
}

static uint64_t
notice_end(const MjJournal *journal)
{
    return journal->posted_at + MJ_POSTED_NOTICE_BYTES;
}

/* The notice comes first, so that the mailbox grows in one step. Blank lines then fill the gap. */
static bool
post_notice(const MjLock *mailbox, const MjJournal *journal, uint64_t old_size, GError **error)
{
    const MjSpan notice = { journal->posted_notice, MJ_POSTED_NOTICE_BYTES };
    g_autofree char *padding = g_strnfill(PADDING_BYTES, '\n');
    g_auto(MjOutput) output = mj_output_open(mailbox->fd);

    if (!mj_output_seek(&output, journal->posted_at, error) ||
        !mj_output_write(&output, notice, error) || !mj_output_seek(&output, old_size, error))
        return false;
    for (uint64_t at = old_size; at < journal->posted_at; at += PADDING_BYTES) {
        const MjSpan piece = { padding, (size_t)MIN(journal->posted_at - at, PADDING_BYTES) };

        if (!mj_output_write(&output, piece, error))
            return false;
    }
    return mj_output_sync(&output, error);
}

static bool
is_posted(const MjLock *mailbox, const MjJournal *journal)
{
    char found[MJ_POSTED_NOTICE_BYTES];

    return mj_range_read((MjRange){ mailbox->fd, journal->posted_at, notice_end(journal) }, found,
                         NULL) &&
           memcmp(found, journal->posted_notice, sizeof found) == 0;
}

static bool
check_size(const MjLock *mailbox, uint64_t expected, GError **error)
{
    uint64_t size = 0;

    return measure(mailbox, &size, error) &&
           (size == expected ||
            MJ_FAIL(error, MJ_ERROR_WRITE, "another program changed it meanwhile"));
}

/* Step 2. The draft stays disposable only if the mailbox is left as it was. */
static bool
post(const MjLock *mailbox, MjJournal *draft, uint64_t old_size, GError **error)
{
    if (!mj_journal_complete(draft, old_size, error) || !check_size(mailbox, old_size, error))
        return false;

    const bool posted = post_notice(mailbox, draft, old_size, error);

    draft->is_disposable = !posted && ftruncate(mailbox->fd, (off_t)old_size) == 0;
    return posted;
}

/* A sealed journal in place of JOURNAL, which also holds the mail between its notice and SIZE. */
static MjJournal *
take_in_new_mail(const MjLock *mailbox, const MjJournal *journal, uint64_t size, GError **error)
{
    const MjRange new_mail = { mailbox->fd, notice_end(journal), size };
    g_autoptr(MjJournal) next = mj_journal_new(mailbox->path, journal->place);

    if (mj_journal_create(next, journal->start, error) &&
        copy(mailbox, journal->messages, &next->output, error) &&
        copy(mailbox, new_mail, &next->output, error) && post(mailbox, next, size, error) &&
        mj_journal_seal(next, error))
        return g_steal_pointer(&next);
    return NULL;
}

static bool
remove_file(const char *path, GError **error)
{
    return unlink(path) == 0 ||
           MJ_FAIL(error, MJ_ERROR_WRITE, "cannot remove %s: %s", path, g_strerror(errno));
}

/* Steps 4 to 6. New mail is looked for last, since a program may append without any lock. */
static bool
apply(const MjLock *mailbox, const MjJournal *journal, GError **error)
{
    g_auto(MjOutput) output = mj_output_open(mailbox->fd);
    uint64_t size = 0;

    if (!mj_output_seek(&output, journal->start, error) ||
        !copy(mailbox, journal->messages, &output, error) || !mj_output_sync(&output, error) ||
        !measure(mailbox, &size, error))
        return false;
    if (!is_posted(mailbox, journal))
        return MJ_FAIL(error, MJ_ERROR_WRITE, "another program changed it meanwhile");
    if (size == notice_end(journal))
        return cut_off(mailbox, mj_journal_end(journal), error) &&
               remove_file(journal->sealed_path, error);

    g_autoptr(MjJournal) next = take_in_new_mail(mailbox, journal, size, error);

    return next != NULL && apply(mailbox, next, error);
}

/* Steps 3 to 6, after which a failure can no longer leave the mailbox as it was. */
static bool
finish(const MjLock *mailbox, const MjJournal *journal, bool is_sealed, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if ((is_sealed || mj_journal_seal(journal, &cause)) && apply(mailbox, journal, &cause))
        return true;

    const bool has_seal = g_file_test(journal->sealed_path, G_FILE_TEST_EXISTS);

    return MJ_FAIL(error, MJ_ERROR_WRITE, "%s; the mail is safe in %s, and the next run finishes",
                   cause->message, has_seal ? journal->sealed_path : journal->draft_path);
}

static bool
is_applied(const MjLock *mailbox, const MjJournal *journal)
{
    return mj_ranges_match(journal->messages,
                           (MjRange){ mailbox->fd, journal->start, mj_journal_end(journal) });
}

/* A draft that was posted is complete, and newer than any sealed journal. Others harmed nothing. */
static bool
recover_draft(const MjLock *mailbox, MjJournalPlace place, uid_t owner, GError **error)
{
    g_autoptr(MjJournal) draft = mj_journal_new(mailbox->path, place);

    if (!g_file_test(draft->draft_path, G_FILE_TEST_EXISTS))
        return true;
    if (mj_journal_load(draft, draft->draft_path, owner, NULL) && is_posted(mailbox, draft))
        return mj_journal_seal(draft, error);
    return remove_file(draft->draft_path, error);
}

static bool
recover_sealed(const MjLock *mailbox, MjJournalPlace place, uid_t owner, bool *resumed,
               GError **error)
{
    g_autoptr(MjJournal) journal = mj_journal_new(mailbox->path, place);

    if (!g_file_test(journal->sealed_path, G_FILE_TEST_EXISTS))
        return true;
    if (!mj_journal_load(journal, journal->sealed_path, owner, error))
        return false;
    *resumed = true;
    if (is_posted(mailbox, journal))
        return finish(mailbox, journal, true, error);
    if (is_applied(mailbox, journal))
        return remove_file(journal->sealed_path, error);
    return MJ_FAIL(error, MJ_ERROR_WRITE,
                   "it was changed after an interrupted run; take what it lacks from the mailbox "
                   "%s, then remove that",
                   journal->sealed_path);
}

bool
mj_rewrite_recover(const MjLock *mailbox, bool *resumed, GError **error)
{
    struct stat status;

    if (fstat(mailbox->fd, &status) != 0)
        return mj_cannot(error, MJ_ERROR_READ, "read");
    for (MjJournalPlace place = 0; place < MJ_PLACE_COUNT; place++) {
        if (!recover_draft(mailbox, place, status.st_uid, error) ||
            !recover_sealed(mailbox, place, status.st_uid, resumed, error))
            return false;
    }
    return true;
}

MjJournal *
mj_rewrite_begin(const MjLock *mailbox, uint64_t unchanged, GError **error)
{
    g_autoptr(GError) beside = NULL;
    g_autoptr(MjJournal) first = mj_journal_new(mailbox->path, MJ_PLACE_BESIDE);

    if (mj_journal_create(first, unchanged, &beside))
        return g_steal_pointer(&first);

    g_autoptr(MjJournal) second = mj_journal_new(mailbox->path, MJ_PLACE_STATE);

    if (mj_journal_create(second, unchanged, error))
        return g_steal_pointer(&second);
    g_prefix_error(error, "%s, and ", beside->message);
    return NULL;
}

bool
mj_rewrite_commit(const MjLock *mailbox, MjJournal *journal, uint64_t old_size, GError **error)
{
    return post(mailbox, journal, old_size, error) && finish(mailbox, journal, false, error);
}
