/* message: some bytes and the parts that they hold.
 *
 * A part is a pair of ranges in the input. mime.h, and sections.h for input without MIME, find
 * the parts; content.h reads and replaces their text; splice.h puts the output together.
 *
 * Throughout mail/, "wire" is a body as it stands in the message, in its transfer encoding.
 */
#pragma once

#include <stdint.h>

#include "base/span.h"

#define MJ_NO_PARENT SIZE_MAX

typedef enum {
    MJ_PART_TEXT,
    MJ_PART_CONTAINER,
    /* Left whole. */
    MJ_PART_NOT_TEXT,
    MJ_PART_ATTACHED,
    MJ_PART_SEALED, /* signed, encrypted or a report */
    MJ_PART_PATCH,
    MJ_PART_FLOWED,
    MJ_PART_BROKEN,
    MJ_PART_REVERSIBLE, /* in a forwarded message that has X-Mailjust-Original */
} MjPartRole;

typedef enum {
    MJ_TRANSFER_NONE, /* not mail, so that no transport's rules apply */
    MJ_TRANSFER_IDENTITY,
    MJ_TRANSFER_QUOTED_PRINTABLE,
    MJ_TRANSFER_BASE64,
    MJ_TRANSFER_UNKNOWN,
} MjTransfer;

typedef struct {
    MjSpan head; /* from the first field that could change, to the blank line and with it */
    MjSpan body; /* empty for a multipart inside another: GMime gives no range for one */
    size_t parent;
    MjPartRole role;
    const char *type;
    const char *charset;          /* NULL if it has no label */
    const char *fallback_charset; /* from --charset, to be used instead of a guess; or NULL */
    const char *boundary;         /* NULL unless it is a multipart */
    const char *subject;          /* decoded; NULL unless the part is a message's outermost */
    MjTransfer transfer;
    bool flowed, delsp;

    /* What is to be written instead, if anything. */
    GString *new_head, *new_body;
    char *new_digest;
    bool new_flowed;
} MjPart;

typedef struct {
    MjSpan bytes;
    GArray *parts; /* MjPart, in the order of the input: a container before what it holds */
    GStringChunk *strings;
} MjMessage;

/* BYTES stay the caller's. The message has no parts yet. */
MjMessage *mj_message_new(MjSpan bytes);
void mj_message_free(MjMessage *message);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjMessage, mj_message_free)

/* A copy of TEXT that lives as long as MESSAGE; NULL for NULL. */
const char *mj_message_keep(MjMessage *message, const char *text);
MjSpan mj_message_keep_span(MjMessage *message, MjSpan bytes);

static inline MjPart *
mj_message_part(const MjMessage *message, size_t index)
{
    return &g_array_index(message->parts, MjPart, index);
}

/* Whether PART is text that may be set, or may hold some. */
static inline bool
mj_part_is_open(const MjPart *part)
{
    return part->role == MJ_PART_TEXT || part->role == MJ_PART_CONTAINER;
}

/* Whether the head of PART is that of a whole message, be it the input or a forwarded one. */
static inline bool
mj_part_is_message(const MjPart *part)
{
    return part->subject != NULL;
}

static inline const char *
mj_part_newline(const MjPart *part)
{
    return mj_span_ends(part->head, "\r\n") ? "\r\n" : "\n";
}
