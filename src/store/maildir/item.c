#include "store/maildir/item.h"

#include <fcntl.h>
#include <unistd.h>

#include "mail/frame.h"
#include "store/fault.h"
#include "store/input.h"
#include "store/maildir/name.h"

static MjSwap
read_file(MjMaildirItem *message)
{
    const int fd = open(message->entry->path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);

    if (fd < 0 && errno == ENOENT)
        return MJ_SWAP_MISSED;
    if (fd < 0) {
        mj_cannot(&message->error, MJ_ERROR_READ, "open");
        return MJ_SWAP_FAILED;
    }

    g_auto(MjInput) input = mj_input_open(fd, false);
    MjChunk chunk;
    const bool is_read = mj_input_take(&input, &chunk, &message->error);

    close(fd);
    if (!is_read)
        return MJ_SWAP_FAILED;
    message->item.bytes = chunk.bytes;
    message->item.buffer = g_steal_pointer(&input.buffer);
    if (chunk.kind == MJ_CHUNK_OVERSIZE)
        message->item.kind = MJ_ITEM_OVERSIZE;
    return MJ_SWAP_DONE;
}

void
mj_maildir_item_read(const MjStore *store, MjStoreItem *item)
{
    MjMaildirItem *message = (MjMaildirItem *)item;
    const bool must_wait = store->request.in_place && message->entry->is_moving;

    message->result = must_wait ? MJ_SWAP_MISSED : read_file(message);
    if (message->result != MJ_SWAP_DONE || (message->is_formatted && item->kind == MJ_ITEM_MESSAGE))
        item->kind = MJ_ITEM_OTHER;
}

/* If two changes bring a message back to its size, its old name must not come back: Dovecot may
 * not have seen the name in between, and would trust its cache. */
static char *
name_after_change(const MjMaildirItem *message, MjSizes sizes)
{
    const char *path = message->entry->path;

    if (message->may_keep_name && !message->is_indexed && !mj_name_states_size(path))
        return g_strdup(path);
    return mj_name_anew(path, sizes, message->is_indexed);
}

/* The name of a compressed or encrypted file states the size of the message inside it. Such a
 * file never starts with a header, though it may show bits of one further on. */
static bool
is_plain_message(MjSpan bytes)
{
    return mj_starts_with_fields(mj_skip_envelopes(bytes));
}

/* NULL if the name that it has is right. */
static char *
name_without_change(const MjMaildirItem *message)
{
    const char *path = message->entry->path;
    const MjSpan *bytes = &message->item.bytes;
    g_autofree char *name = NULL;

    if (message->has_used_name)
        name = name_after_change(message, mj_measure_message(bytes, 1));
    else if (mj_name_states_size(path) && is_plain_message(*bytes))
        name = mj_name_with_sizes(path, mj_measure_message(bytes, 1));
    return g_strcmp0(name, path) != 0 ? g_steal_pointer(&name) : NULL;
}

void
mj_maildir_item_replace(const MjStore *store, MjStoreItem *item)
{
    MjMaildirItem *message = (MjMaildirItem *)item;
    const GArray *spans = item->replacement;

    if (!store->request.in_place || message->result != MJ_SWAP_DONE ||
        item->kind == MJ_ITEM_OVERSIZE)
        return;
    if (spans != NULL) {
        message->new_path = name_after_change(
            message, mj_measure_message(&g_array_index(spans, MjSpan, 0), spans->len));
        message->result =
            mj_swap_message(message->entry, spans, message->new_path, &message->error);
        return;
    }
    message->new_path = name_without_change(message);
    if (message->new_path != NULL)
        message->result = mj_rename_message(message->entry, message->new_path, &message->error);
}

void
mj_maildir_item_clear(MjStoreItem *item)
{
    MjMaildirItem *message = (MjMaildirItem *)item;

    g_clear_error(&message->error);
    g_free(message->new_path);
}
