#include "store/mailbox/overwrite.h"

#include <unistd.h>

#include "store/fault.h"
#include "store/system.h"

enum { PADDING_BYTES = 64 * 1024, BYTES_BETWEEN_REFRESHES = 16 * 1024 * 1024 };

static bool
measure(const MjLock *mailbox, uint64_t *size, GError **error)
{
    struct stat status;

    if (!mj_lock_status(mailbox, &status, error))
        return false;
    *size = (uint64_t)status.st_size;
    return true;
}

static bool
cut_off(const MjLock *mailbox, uint64_t size, GError **error)
{
    return (ftruncate(mailbox->fd, (off_t)size) == 0 && mj_sync_file(mailbox->fd)) ||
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

/* The notice comes first, so that the mailbox grows in one step. Blank lines then fill the gap. */
static bool
write_notice(const MjLock *mailbox, const MjNotice *notice, uint64_t old_size, GError **error)
{
    g_autofree char *padding = g_strnfill(PADDING_BYTES, '\n');
    g_auto(MjOutput) output = mj_output_open(mailbox->fd);

    if (!mj_output_seek(&output, notice->offset, error) ||
        !mj_output_write(&output, (MjSpan){ notice->sector, sizeof notice->sector }, error) ||
        !mj_output_seek(&output, old_size, error))
        return false;
    for (uint64_t at = old_size; at < notice->offset; at += PADDING_BYTES) {
        const MjSpan blank_lines = { padding, (size_t)MIN(notice->offset - at, PADDING_BYTES) };

        if (!mj_output_write(&output, blank_lines, error))
            return false;
    }
    return mj_output_sync(&output, error);
}

bool
mj_is_notice_in_place(const MjLock *mailbox, const MjJournal *journal)
{
    const MjNotice *notice = &journal->notice;
    char found[sizeof notice->sector];

    return mj_range_read((MjRange){ mailbox->fd, notice->offset, mj_notice_end(notice) }, found,
                         NULL) &&
           memcmp(found, notice->sector, sizeof found) == 0;
}

static bool
check_size(const MjLock *mailbox, uint64_t expected, GError **error)
{
    uint64_t size = 0;

    return measure(mailbox, &size, error) && (size == expected || mj_changed_meanwhile(error));
}

/* Step 2. The journal stays disposable only if the mailbox is left as it was. */
static bool
reserve_room(const MjLock *mailbox, MjJournal *journal, uint64_t old_size, GError **error)
{
    if (!mj_journal_complete(journal, old_size, error) || !check_size(mailbox, old_size, error))
        return false;

    const bool written = write_notice(mailbox, &journal->notice, old_size, error);

    journal->is_disposable = !written && ftruncate(mailbox->fd, (off_t)old_size) == 0;
    return written;
}

/* If the last of MESSAGES has no line end, new mail after it would become part of that line. */
static bool
end_last_line(MjRange messages, MjOutput *output, GError **error)
{
    char last = '\0';

    messages.start = messages.end - 1;
    return mj_range_read(messages, &last, error) &&
           (last == '\n' || mj_output_write(output, mj_span_of("\n\n"), error));
}

static bool apply(const MjLock *mailbox, const MjJournal *journal, GError **error);

/* All steps, for a journal that takes the place of JOURNAL and holds the new mail too. */
static bool
start_again(const MjLock *mailbox, const MjJournal *journal, uint64_t start, uint64_t new_mail,
            GError **error)
{
    g_autoptr(MjJournal) next = mj_journal_new(mailbox->path, journal->place);
    uint64_t size = 0;

    return measure(mailbox, &size, error) && mj_journal_create(next, start, error) &&
           copy(mailbox, journal->messages, &next->output, error) &&
           (new_mail == size || end_last_line(journal->messages, &next->output, error)) &&
           copy(mailbox, (MjRange){ mailbox->fd, new_mail, size }, &next->output, error) &&
           reserve_room(mailbox, next, size, error) && mj_journal_seal(next, error) &&
           apply(mailbox, next, error);
}

/* Steps 4 to 6. New mail is looked for last, since a program may append without any lock. */
static bool
apply(const MjLock *mailbox, const MjJournal *journal, GError **error)
{
    const MjNotice *notice = &journal->notice;
    g_auto(MjOutput) output = mj_output_open(mailbox->fd);
    uint64_t size = 0;

    if (!mj_output_seek(&output, notice->start, error) ||
        !copy(mailbox, journal->messages, &output, error) || !mj_output_sync(&output, error) ||
        !measure(mailbox, &size, error))
        return false;
    if (!mj_is_notice_in_place(mailbox, journal))
        return mj_changed_meanwhile(error);
    if (size > mj_notice_end(notice))
        return start_again(mailbox, journal, notice->start, mj_notice_end(notice), error);
    return cut_off(mailbox, mj_journal_end(journal), error) &&
           mj_journal_remove(journal->sealed_path, error);
}

/* After step 2 a failure cannot leave the mailbox as it was, so ERROR must say where the mail is.
 */
static bool
name_journal(const MjJournal *journal, const GError *cause, GError **error)
{
    const char *path = mj_journal_existing_path(journal);

    return MJ_FAIL(error, MJ_ERROR_WRITE, "%s; the mail is safe in %s, and the next run finishes",
                   cause->message, path != NULL ? path : journal->sealed_path);
}

MjJournal *
mj_overwrite_begin(const MjLock *mailbox, uint64_t unchanged, GError **error)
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
mj_overwrite_commit(const MjLock *mailbox, MjJournal *journal, uint64_t old_size, GError **error)
{
    g_autoptr(GError) cause = NULL;

    if (!reserve_room(mailbox, journal, old_size, error))
        return false;
    return (mj_journal_seal(journal, &cause) && apply(mailbox, journal, &cause)) ||
           name_journal(journal, cause, error);
}

bool
mj_overwrite_resume(const MjLock *mailbox, const MjJournal *journal, GError **error)
{
    g_autoptr(GError) cause = NULL;

    return apply(mailbox, journal, &cause) || name_journal(journal, cause, error);
}

bool
mj_overwrite_resume_at(const MjLock *mailbox, const MjJournal *journal, uint64_t start,
                       uint64_t new_mail, GError **error)
{
    g_autoptr(GError) cause = NULL;

    return start_again(mailbox, journal, start, new_mail, &cause) ||
           name_journal(journal, cause, error);
}
