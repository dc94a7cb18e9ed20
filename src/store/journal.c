#include "store/journal.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/fault.h"

/* A stored format: later versions must finish what this one began. */
#define NOTICE_START "From mailjust Thu Jan  1 00:00:00 1970\nX-Mailjust-Journal: 1 "
#define NOTICE_END                                                                                 \
    "From: mailjust\n"                                                                             \
    "Subject: Do not change this mailbox: its rewriting was interrupted\n"                         \
    "\n"                                                                                           \
    "Some messages may look torn, doubled or missing, but a journal has them\n"                    \
    "all. Run the same mailjust command again, as the same user. That mends\n"                     \
    "the mailbox, keeps mail that came since, and removes this notice.\n"

enum {
    /* In the mailbox, line ends part the notice from whatever stands before it. */
    LEAD_BYTES = 2,
    NOTICE_BYTES = MJ_POSTED_NOTICE_BYTES - LEAD_BYTES,
    DECIMAL = 10,
};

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

    /* The draft's name is no shorter than the sealed one's: if one is allowed, both are. */
    *journal = (MjJournal){
        .place = place,
        .draft_path = g_strdup_printf("%s/.mailjust-%s.unsealed", folder, name),
        .sealed_path = g_strdup_printf("%s/.%s.mailjust-journal", folder, name),
        .output = mj_output_open(-1),
    };
    memset(journal->posted_notice, '\n', sizeof journal->posted_notice);
    return journal;
}

void
mj_journal_free(MjJournal *journal)
{
    if (journal->is_disposable)
        unlink(journal->draft_path);
    if (journal->output.fd >= 0)
        close(journal->output.fd);
    mj_output_clear(&journal->output);
    g_free(journal->draft_path);
    g_free(journal->sealed_path);
    g_free(journal);
}

bool
mj_journal_create(MjJournal *journal, uint64_t start, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(journal->draft_path);

    if (g_mkdir_with_parents(folder, S_IRWXU) == 0)
        journal->output.fd =
            open(journal->draft_path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (journal->output.fd < 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "cannot make a journal in %s: %s", folder,
                       g_strerror(errno));
    journal->is_disposable = true;
    journal->start = start;
    return mj_output_seek(&journal->output, NOTICE_BYTES, error);
}

/* A folder that may not be read cannot be synced, nor can one on some file systems. */
static bool
sync_folder(const MjJournal *journal, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(journal->draft_path);
    const int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const bool synced = (fd >= 0 && fsync(fd) == 0) || errno == EACCES || errno == EINVAL ||
                        mj_cannot(error, MJ_ERROR_WRITE, "write");

    if (fd >= 0)
        close(fd);
    return synced;
}

static void
write_notice(MjJournal *journal)
{
    g_autofree char *token = g_uuid_string_random();
    g_autofree char *text = g_strdup_printf(NOTICE_START "%" PRIu64 " %" PRIu64 " %s\n" NOTICE_END,
                                            journal->start, journal->posted_at, token);

    memcpy(journal->posted_notice + LEAD_BYTES, text, MIN(strlen(text), NOTICE_BYTES));
}

bool
mj_journal_complete(MjJournal *journal, uint64_t old_size, GError **error)
{
    const uint64_t sector = MJ_POSTED_NOTICE_BYTES;
    const MjSpan notice = { journal->posted_notice + LEAD_BYTES, NOTICE_BYTES };
    MjOutput *output = &journal->output;
    struct stat status;

    if (!mj_output_seek(output, 0, error))
        return false;
    if (fstat(output->fd, &status) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "write");
    journal->messages =
        (MjRange){ output->fd, NOTICE_BYTES, MAX((uint64_t)status.st_size, NOTICE_BYTES) };
    journal->posted_at = (MAX(old_size, mj_journal_end(journal)) + sector - 1) / sector * sector;
    write_notice(journal);
    return mj_output_write(output, notice, error) && mj_output_sync(output, error) &&
           sync_folder(journal, error);
}

bool
mj_journal_seal(const MjJournal *journal, GError **error)
{
    if (rename(journal->draft_path, journal->sealed_path) != 0)
        return mj_cannot(error, MJ_ERROR_WRITE, "seal the journal");
    return sync_folder(journal, error);
}

static bool
read_notice(MjJournal *journal)
{
    char *notice = journal->posted_notice + LEAD_BYTES;

    if (!mj_range_read((MjRange){ journal->output.fd, 0, NOTICE_BYTES }, notice, NULL))
        return false;

    g_autofree char *text = g_strndup(notice, NOTICE_BYTES);
    char *rest = NULL;

    if (!g_str_has_prefix(text, NOTICE_START))
        return false;
    journal->start = g_ascii_strtoull(text + strlen(NOTICE_START), &rest, DECIMAL);
    journal->posted_at = g_ascii_strtoull(rest, NULL, DECIMAL);
    return journal->posted_at < INT64_MAX && journal->start <= journal->posted_at &&
           mj_journal_end(journal) <= journal->posted_at;
}

bool
mj_journal_load(MjJournal *journal, const char *path, uid_t owner, GError **error)
{
    struct stat status;

    journal->output.fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (journal->output.fd < 0 || fstat(journal->output.fd, &status) != 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "cannot open %s: %s", path, g_strerror(errno));
    if (status.st_uid != geteuid() && status.st_uid != owner && status.st_uid != 0)
        return MJ_FAIL(error, MJ_ERROR_WRITE, "%s belongs to another user", path);
    journal->messages = (MjRange){ journal->output.fd, NOTICE_BYTES, (uint64_t)status.st_size };
    return read_notice(journal) ||
           MJ_FAIL(error, MJ_ERROR_WRITE, "%s is no journal that this version can read", path);
}
