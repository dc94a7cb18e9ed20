#include "store/open.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/file.h"
#include "store/mailbox/mailbox.h"
#include "store/maildir/folders.h"
#include "store/maildir/maildir.h"
#include "store/stream.h"

/* Checks that PATH is a file that can be read, and sees how it starts. */
static bool
examine(const char *path, bool *starts_like_mailbox, GError **error)
{
    const int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    char start[sizeof "From " - 1];

    if (fd < 0)
        return mj_cannot(error, MJ_ERROR_READ, "open");
    *starts_like_mailbox =
        pread(fd, start, sizeof start, 0) == sizeof start && !memcmp(start, "From ", sizeof start);
    close(fd);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
           MJ_FAIL(error, MJ_ERROR_READ, "not a regular file");
}

static MjStore *
open_in_place(const MjStoreRequest *request, GError **error)
{
    g_autofree char *path = realpath(request->name, NULL);
    bool starts_like_mailbox = false;

    if (path == NULL) {
        mj_cannot(error, MJ_ERROR_READ, "open");
        return NULL;
    }
    if (!examine(path, &starts_like_mailbox, error))
        return NULL;
    if (mj_is_in_maildir(path))
        return mj_maildir_open_message(request, path, error);
    if (request->contents == MJ_CONTENTS_MAILBOX || starts_like_mailbox)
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
