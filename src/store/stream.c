#include "store/stream.h"

#include <fcntl.h>
#include <unistd.h>

#include "mail/encoding/charset.h"
#include "mail/frame.h"
#include "store/fault.h"
#include "store/mailbox/notice.h"
#include "store/mailbox/recover.h"

void
mj_stream_start(MjStream *stream, int fd)
{
    stream->input = mj_input_open(fd, stream->store.request.contents == MJ_CONTENTS_MAILBOX);
    stream->store.position.total = stream->input.size;
}

/* Some programs leave a byte-order mark or blank lines before the first envelope line. */
static bool
starts_as_mailbox(MjSpan start)
{
    start = mj_span_skip(start, mj_span_starts(start, MJ_BOM) ? strlen(MJ_BOM) : 0);
    start = mj_span_skip(start, mj_span_run(start, "\r\n"));
    return start.len == 0 || mj_envelope(start).len > 0;
}

/* An archive can hold whole mailboxes, and would be ruined if their messages were changed. */
static bool
check_start(MjStream *stream, GError **error)
{
    MjSpan start;

    if (!mj_input_peek(&stream->input, &start, error))
        return false;
    stream->is_no_mailbox = !starts_as_mailbox(start);
    if (stream->is_no_mailbox && stream->input.is_mailbox)
        mj_store_warn(&stream->store, stream->store.request.name,
                      "it does not start as a mailbox, so it is left as it is");
    return true;
}

static bool
has_notice(const MjStream *stream, MjSpan bytes)
{
    if (stream->is_no_mailbox || stream->store.request.contents == MJ_CONTENTS_ONE)
        return false;
    return stream->input.is_mailbox ? mj_is_notice(bytes) : mj_has_later_notice(bytes);
}

static MjStoreItemKind
kind_of(const MjStream *stream, MjChunkKind chunk)
{
    if (chunk == MJ_CHUNK_CONTINUED || (stream->is_no_mailbox && stream->input.is_mailbox))
        return MJ_ITEM_OTHER;
    return chunk == MJ_CHUNK_WHOLE ? MJ_ITEM_MESSAGE : MJ_ITEM_OVERSIZE;
}

static char *
name_message(const MjStream *stream)
{
    const char *file = stream->store.request.name;
    const size_t number = stream->store.position.messages;

    if (!stream->input.is_mailbox)
        return g_strdup(file);
    if (file == NULL)
        return g_strdup_printf("message %zu", number);
    return g_strdup_printf("%s, message %zu", file, number);
}

bool
mj_stream_list(MjStore *store, MjStoreItem **item, GError **error)
{
    MjStream *stream = (MjStream *)store;
    MjChunk chunk;

    if (stream->input.capacity == 0 && !check_start(stream, error))
        return false;
    if (!mj_input_take(&stream->input, &chunk, error))
        return false;
    if (chunk.kind == MJ_CHUNK_END)
        return true;
    if (has_notice(stream, chunk.bytes))
        return mj_refuse_interrupted(store->request.name, error);

    const MjStoreItemKind kind = kind_of(stream, chunk.kind);

    store->position.messages += kind != MJ_ITEM_OTHER;
    store->position.done = chunk.offset;
    *item = g_new(MjStoreItem, 1);
    **item = (MjStoreItem){
        .kind = kind,
        .name = name_message(stream),
        .size = chunk.bytes.len,
        .bytes = chunk.bytes,
    };
    return true;
}

bool
mj_stream_settle(MjStore *store, MjStoreItem *item, GError **error)
{
    MjOutput *output = ((MjStream *)store)->output;

    if (output == NULL)
        return true;
    return item->replacement != NULL ? mj_output_write_spans(output, item->replacement, error)
                                     : mj_output_write(output, item->bytes, error);
}

static bool
commit(MjStore *store, G_GNUC_UNUSED GError **error)
{
    store->is_done = true;
    return true;
}

static void
clear(MjStore *store)
{
    MjStream *stream = (MjStream *)store;

    if (store->request.name != NULL)
        close(stream->input.fd);
    mj_input_clear(&stream->input);
}

MjStore *
mj_stream_open(const MjStoreRequest *request, GError **error)
{
    static const MjStoreKind kind = {
        .list = mj_stream_list,
        .settle = mj_stream_settle,
        .commit = commit,
        .clear = clear,
    };
    const int fd = request->name != NULL ? open(request->name, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;

    if (fd < 0) {
        mj_cannot(error, MJ_ERROR_READ, "open");
        return NULL;
    }

    MjStream *stream = mj_store_new(sizeof *stream, &kind, request);

    mj_stream_start(stream, fd);
    stream->output = request->copy;
    return &stream->store;
}
