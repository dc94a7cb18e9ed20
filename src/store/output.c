#include "store/output.h"

#include <unistd.h>

#include "store/fault.h"
#include "store/retry.h"
#include "store/system.h"

enum { BUFFER_BYTES = 64 * 1024 };

MjOutput
mj_output_open(int fd)
{
    return (MjOutput){ fd, g_string_new(NULL) };
}

void
mj_output_clear(MjOutput *output)
{
    mj_string_clear(&output->pending);
}

bool
mj_write_all(int fd, MjSpan bytes, GError **error)
{
    while (bytes.len > 0) {
        const ssize_t count = write(fd, bytes.data, bytes.len);

        if (count < 0 && !mj_wait_to_retry(fd, POLLOUT))
            return mj_cannot(error, MJ_ERROR_WRITE, "write");
        bytes = mj_span_skip(bytes, (size_t)MAX(count, 0));
    }
    return true;
}

bool
mj_output_flush(MjOutput *output, GError **error)
{
    const bool written = mj_write_all(output->fd, mj_span_of_string(output->pending), error);

    g_string_truncate(output->pending, 0);
    return written;
}

bool
mj_output_write(MjOutput *output, MjSpan bytes, GError **error)
{
    if (output->pending->len + bytes.len > BUFFER_BYTES && !mj_output_flush(output, error))
        return false;
    if (bytes.len > BUFFER_BYTES)
        return mj_write_all(output->fd, bytes, error);
    mj_span_append(output->pending, bytes);
    return true;
}

bool
mj_output_write_spans(MjOutput *output, const GArray *spans, GError **error)
{
    for (size_t i = 0; i < spans->len; i++) {
        if (!mj_output_write(output, g_array_index(spans, MjSpan, i), error))
            return false;
    }
    return true;
}

bool
mj_output_seek(MjOutput *output, uint64_t offset, GError **error)
{
    return mj_output_flush(output, error) && (lseek(output->fd, (off_t)offset, SEEK_SET) >= 0 ||
                                              mj_cannot(error, MJ_ERROR_WRITE, "write"));
}

bool
mj_output_sync(MjOutput *output, GError **error)
{
    return mj_output_flush(output, error) &&
           (mj_sync_file(output->fd) || mj_cannot(error, MJ_ERROR_WRITE, "write"));
}
