/* input: read a file whole, or a mailbox message by message.
 *
 * Promises: the chunks are the input, in order and complete. Memory is held for the largest one.
 * Fails:    with MJ_ERROR_READ.
 */
#pragma once

#include <stdint.h>

#include "base/span.h"

typedef enum {
    MJ_CHUNK_WHOLE,
    MJ_CHUNK_OVERSIZE,  /* the start of a message that is over the limit */
    MJ_CHUNK_CONTINUED, /* more of that */
    MJ_CHUNK_END,
} MjChunkKind;

typedef struct {
    MjChunkKind kind;
    MjSpan bytes;    /* until the next chunk is taken */
    uint64_t offset; /* in the input */
} MjChunk;

typedef struct {
    int fd; /* the caller's */
    bool is_mailbox;
    size_t limit;  /* on the size of a message */
    uint64_t size; /* of the input; 0 if unknown */

    char *buffer;
    size_t capacity, start, end;
    uint64_t offset;
    bool at_end, in_oversize;
} MjInput;

MjInput mj_input_open(int fd, bool is_mailbox);
void mj_input_clear(MjInput *input);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjInput, mj_input_clear)

/* Sets HELD to what has been read and not yet taken. At first that is 64 KiB, or all there is. */
bool mj_input_peek(MjInput *input, MjSpan *held, GError **error);

bool mj_input_take(MjInput *input, MjChunk *chunk, GError **error);
