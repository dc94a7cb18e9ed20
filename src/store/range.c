#include "store/range.h"

#include <unistd.h>

#include "store/fault.h"

enum { BUFFER_BYTES = 128 * 1024 };

static size_t
length_of(MjRange range)
{
    return (size_t)(range.end - range.start);
}

MjRange
mj_range_take(MjRange *rest, uint64_t count)
{
    const MjRange head = { rest->fd, rest->start, MIN(rest->start + count, rest->end) };

    rest->start = head.end;
    return head;
}

bool
mj_range_read(MjRange range, char *buffer, GError **error)
{
    while (range.start < range.end) {
        const ssize_t count = pread(range.fd, buffer, length_of(range), (off_t)range.start);

        if (count < 0)
            return mj_cannot(error, MJ_ERROR_READ, "read");
        if (count == 0)
            return MJ_FAIL(error, MJ_ERROR_READ, "cannot read: it has become shorter");
        buffer += count;
        range.start += (uint64_t)count;
    }
    return true;
}

bool
mj_range_copy(MjRange range, MjOutput *output, GError **error)
{
    g_autofree char *buffer = g_malloc(BUFFER_BYTES);

    while (range.start < range.end) {
        const MjRange portion = mj_range_take(&range, BUFFER_BYTES);

        if (!mj_range_read(portion, buffer, error) ||
            !mj_output_write(output, (MjSpan){ buffer, length_of(portion) }, error))
            return false;
    }
    return true;
}

bool
mj_ranges_match(MjRange a, MjRange b)
{
    g_autofree char *of_a = g_malloc(BUFFER_BYTES);
    g_autofree char *of_b = g_malloc(BUFFER_BYTES);
    bool match = a.end - a.start == b.end - b.start;

    while (match && a.start < a.end) {
        const MjRange portion = mj_range_take(&a, BUFFER_BYTES);

        match = mj_range_read(portion, of_a, NULL) &&
                mj_range_read(mj_range_take(&b, BUFFER_BYTES), of_b, NULL) &&
                memcmp(of_a, of_b, length_of(portion)) == 0;
    }
    return match;
}
