#include "store/mailbox/journal.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/system.h"

static char *
state_folder(void)
{
    const char *state = g_getenv("XDG_STATE_HOME");

    if (state != NULL && g_path_is_absolute(state))
        return g_build_filename(state, "mailjust", NULL);
    return g_build_filename(g_get_home_dir(), ".local", "state", "mailjust", NULL);
}

MjJournal *
mj_journal_new(const char *mailbox, MjJournalPlace place)
{
    const bool is_beside = place == MJ_PLACE_BESIDE;
    g_autofree char *folder = is_beside ? g_path_get_dirname(mailbox) : state_folder();
    g_autofree char *name = is_beside ? g_path_get_basename(mailbox)
                                      : g_compute_checksum_for_string(G_CHECKSUM_SHA1, mailbox, -1);
    MjJournal *journal = g_new(MjJournal, 1);

    /* The first name is no shorter than the second, so sealing cannot fail for its length. */
    *journal = (MjJournal){
        .place = place,
        .unsealed_path = g_strdup_printf("%s/.mailjust-%s.unsealed", folder, name),
        .sealed_path = g_strdup_printf("%s/.%s.mailjust-journal", folder, name),
        .output = mj_output_open(-1),
    };
    return journal;
}

void
mj_journal_free(MjJournal *journal)
{
    if (journal->is_disposable)
        unlink(journal->unsealed_path);
    if (journal->output.fd >= 0)
        close(journal->output.fd);
    mj_output_clear(&journal->output);
    g_free(journal->unsealed_path);
    g_free(journal->sealed_path);
    g_free(journal);
}

bool
mj_journal_create(MjJournal *journal, uint64_t start, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(journal->unsealed_path);

    if (g_mkdir_with_parents(folder, S_IRWXU) == 0)
        journal->output.fd =
            open(journal->unsealed_path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (journal->output.fd < 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "cannot make a journal in %s: %s", folder,
                       g_strerror(errno));
    journal->is_disposable = true;
    journal->notice.start = start;
    return mj_output_seek(&journal->output, MJ_NOTICE_BYTES, error);
}

/* It is no failure if the folder may not be read, or its file system cannot sync folders. */
static bool
sync_folder(const MjJournal *journal, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(journal->unsealed_path);
    const int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const bool synced = (fd >= 0 && mj_sync_file(fd)) || errno == EACCES || errno == EINVAL ||
                        mj_cannot(error, MJ_ERROR_WRITE, "write");

    if (fd >= 0)
        close(fd);
    return synced;
}

bool
mj_journal_complete(MjJournal *journal, uint64_t old_size, GError **error)
{
    MjOutput *output = &journal->output;
    struct stat status;

    if (!mj_output_seek(output, 0, error))
        return false;
    if (fstat(output->fd, &status) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "write");
    journal->messages =
        (MjRange){ output->fd, MJ_NOTICE_BYTES, MAX((uint64_t)status.st_size, MJ_NOTICE_BYTES) };
    journal->notice = mj_notice_new(journal->notice.start, MAX(old_size, mj_journal_end(journal)));
    return mj_output_write(output, mj_notice_message(&journal->notice), error) &&
           mj_output_sync(output, error) && sync_folder(journal, error);
}

bool
mj_journal_seal(const MjJournal *journal, GError **error)
{
    if (rename(journal->unsealed_path, journal->sealed_path) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "seal the journal");
    return sync_folder(journal, error);
}

bool
mj_journal_open(MjJournal *journal, const char *path, uid_t owner, GError **error)
{
    struct stat status;

    journal->output.fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (journal->output.fd < 0 || fstat(journal->output.fd, &status) != 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "cannot open %s: %s", path, g_strerror(errno));
    if (status.st_uid != geteuid() && status.st_uid != owner && status.st_uid != 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "%s belongs to another user", path);
    journal->messages = (MjRange){ journal->output.fd, MJ_NOTICE_BYTES, (uint64_t)status.st_size };
    return true;
}

bool
mj_journal_read_notice(MjJournal *journal)
{
    char message[MJ_NOTICE_BYTES];

    return mj_range_read((MjRange){ journal->output.fd, 0, sizeof message }, message, NULL) &&
           mj_notice_read(&journal->notice, (MjSpan){ message, sizeof message }) &&
           mj_journal_end(journal) <= journal->notice.offset;
}

const char *
mj_journal_existing_path(const MjJournal *journal)
{
    if (g_file_test(journal->sealed_path, G_FILE_TEST_EXISTS))
        return journal->sealed_path;
    return g_file_test(journal->unsealed_path, G_FILE_TEST_EXISTS) ? journal->unsealed_path : NULL;
}

bool
mj_journal_remove(const char *path, GError **error)
{
    return unlink(path) == 0 ||
           MJ_FAIL(error, MJ_ERROR_WRITE, "cannot remove %s: %s", path, g_strerror(errno));
}
