#include "store/input.h"

#include <sys/stat.h>
#include <unistd.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "mail/frame.h"
#include "store/fault.h"
#include "store/retry.h"

enum { FIRST_CAPACITY = 64 * 1024 };

MjInput
mj_input_open(int fd, bool is_mailbox)
{
    struct stat status;
    const bool is_file = fstat(fd, &status) == 0 && S_ISREG(status.st_mode);

    return (MjInput){
        .fd = fd,
        .is_mailbox = is_mailbox,
        .limit = (size_t)MJ_MAX_MESSAGE_MIB * MJ_MIB,
        .size = is_file ? (uint64_t)status.st_size : 0,
    };
}

void
mj_input_clear(MjInput *input)
{
    g_free(input->buffer);
}

/* A full buffer holds more than the limit, and enough beyond it to see an envelope there. */
static size_t
most_capacity(const MjInput *input)
{
    return input->limit + 2 * (size_t)MJ_ENVELOPE_REACH;
}

/* The buffer is searched from its start after each read. Doubling it keeps that linear. */
static void
make_room(MjInput *input)
{
    const size_t held = input->end - input->start;
    const uint64_t whole = input->is_mailbox ? 0 : input->size + 1;
    const size_t wanted =
        (size_t)MIN(MAX(whole, MAX(2 * held, FIRST_CAPACITY)), most_capacity(input));

    if (held > 0 && input->start > 0)
        memmove(input->buffer, input->buffer + input->start, held);
    input->start = 0;
    input->end = held;
    if (wanted > input->capacity) {
        input->buffer = g_realloc(input->buffer, wanted);
        input->capacity = wanted;
        mj_expect_filling(input->buffer, wanted);
    }
}

static bool
fill(MjInput *input, GError **error)
{
    make_room(input);
    while (input->end < input->capacity && !input->at_end) {
        const ssize_t count =
            read(input->fd, input->buffer + input->end, input->capacity - input->end);

        if (count < 0 && !mj_wait_to_retry(input->fd, POLLIN))
            return mj_cannot(error, MJ_ERROR_READ, "read");
        input->end += (size_t)MAX(count, 0);
        input->at_end = count == 0;
    }
    return true;
}

static MjChunk
cut(MjInput *input, size_t length, bool ends_message)
{
    MjChunk chunk = { MJ_CHUNK_WHOLE, { input->buffer + input->start, length }, input->offset };

    if (length == 0)
        chunk.kind = MJ_CHUNK_END;
    else if (input->in_oversize)
        chunk.kind = MJ_CHUNK_CONTINUED;
    else if (length > input->limit)
        chunk.kind = MJ_CHUNK_OVERSIZE;
    input->in_oversize = !ends_message;
    input->start += length;
    input->offset += length;
    return chunk;
}

bool
mj_input_peek(MjInput *input, MjSpan *held, GError **error)
{
    if (input->capacity == 0 && !fill(input, error))
        return false;
    *held = (MjSpan){ input->buffer + input->start, input->end - input->start };
    return true;
}

bool
mj_input_take(MjInput *input, MjChunk *chunk, GError **error)
{
    for (MjSpan held; mj_input_peek(input, &held, error);) {
        const size_t whole = input->at_end ? held.len : 0;
        const size_t length =
            input->is_mailbox ? mj_first_message_length(held, input->at_end) : whole;

        if (length > 0 || input->at_end) {
            *chunk = cut(input, length, true);
            return true;
        }
        if (held.len == most_capacity(input)) {
            *chunk = cut(input, held.len - MJ_ENVELOPE_REACH - 1, false);
            return true;
        }
        if (!fill(input, error))
            break;
    }
    return false;
}
