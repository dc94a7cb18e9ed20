#include "store/open.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/file.h"
#include "store/mailbox/mailbox.h"
#include "store/maildir/folders.h"
#include "store/maildir/maildir.h"
#include "store/stream.h"

typedef struct {
    bool has_from_line; /* as its first */
    bool has_second_message;
} Start;

static bool
read_start(int fd, Start *start, GError **error)
{
    g_auto(MjInput) input = mj_input_open(fd, true);
    struct stat status;
    MjChunk first;

    if (fstat(fd, &status) != 0 || !S_ISREG(status.st_mode))
        return MJ_FAIL(error, MJ_ERROR_READ, "not a regular file");
    if (!mj_input_take(&input, &first, error))
        return false;
    start->has_from_line = mj_span_starts(first.bytes, "From ");
    start->has_second_message = start->has_from_line && first.bytes.len < input.size;
    return true;
}

static bool
examine(const char *path, Start *start, GError **error)
{
    const int fd = path != NULL ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;

    if (fd < 0)
        return mj_cannot(error, MJ_ERROR_READ, "open");

    const bool is_read = read_start(fd, start, error);

    close(fd);
    return is_read;
}

/* A Maildir's message may start with an envelope line too. There a lock file would be taken for a
 * message, so it takes the user's word and a second message to make a mailbox. */
static MjStore *
open_in_place(const MjStoreRequest *request, GError **error)
{
    const bool is_called_mailbox = request->contents == MJ_CONTENTS_MAILBOX;
    g_autofree char *path = realpath(request->name, NULL);
    Start start = { 0 };

    if (!examine(path, &start, error))
        return NULL;
    if (mj_is_in_maildir(path) && !(is_called_mailbox && start.has_second_message))
        return mj_maildir_open_message(request, path, error);
    if (is_called_mailbox || start.has_from_line)
        return mj_mailbox_open(request, path, error);
    return mj_file_open(request, path, error);
}

MjStore *
mj_store_open(const MjStoreRequest *request, GError **error)
{
    if (request->name != NULL && g_file_test(request->name, G_FILE_TEST_IS_DIR))
        return mj_maildir_open(request, error);
    return request->in_place ? open_in_place(request, error) : mj_stream_open(request, error);
}
