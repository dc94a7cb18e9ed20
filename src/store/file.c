#include "store/file.h"

#include <fcntl.h>
#include <unistd.h>

#include "store/fault.h"
#include "store/stream.h"
#include "store/temporary.h"

typedef struct {
    MjStream stream;
    char *path;
    struct stat status;     /* when it was opened */
    MjTemporary *temporary; /* NULL unless the text changes */
} File;

static bool
settle(MjStore *store, MjStoreItem *item, GError **error)
{
    File *file = (File *)store;

    if (item->replacement == NULL)
        return true;

    g_autofree char *folder = g_path_get_dirname(file->path);

    file->temporary = mj_temporary_new(folder, MJ_TEMPORARY_PREFIX, error);
    return file->temporary != NULL &&
           mj_output_write_spans(&file->temporary->output, item->replacement, error);
}

static bool
commit(MjStore *store, GError **error)
{
    const File *file = (File *)store;

    store->is_done = true;
    if (file->temporary == NULL)
        return true;
    return mj_temporary_complete(file->temporary, file->path, &file->status, NULL, error) &&
           (mj_is_undisturbed(file->path, &file->status) || mj_changed_meanwhile(error)) &&
           mj_temporary_move(file->temporary, file->path, error);
}

static void
clear(MjStore *store)
{
    File *file = (File *)store;

    g_clear_pointer(&file->temporary, mj_temporary_free);
    if (file->stream.input.fd >= 0)
        close(file->stream.input.fd);
    mj_input_clear(&file->stream.input);
    g_free(file->path);
}

MjStore *
mj_file_open(const MjStoreRequest *request, const char *path, GError **error)
{
    static const MjStoreKind kind = {
        .list = mj_stream_list,
        .settle = settle,
        .commit = commit,
        .clear = clear,
    };
    g_autoptr(MjStore) store = mj_store_new(sizeof(File), &kind, request);
    File *file = (File *)store;
    const int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    const bool is_open =
        (fd >= 0 && fstat(fd, &file->status) == 0) || mj_cannot(error, MJ_ERROR_READ, "open");

    file->path = g_strdup(path);
    mj_stream_start(&file->stream, fd);
    return is_open ? g_steal_pointer(&store) : NULL;
}
