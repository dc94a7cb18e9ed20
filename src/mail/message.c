#include "mail/message.h"

enum { STRING_CHUNK_BYTES = 256 };

static void
clear_part(void *element)
{
    MjPart *part = element;

    mj_string_clear(&part->new_head);
    mj_string_clear(&part->new_body);
    g_free(part->new_digest);
}

MjMessage *
mj_message_new(MjSpan bytes)
{
    MjMessage *message = g_new(MjMessage, 1);

    *message = (MjMessage){ bytes, g_array_new(FALSE, FALSE, sizeof(MjPart)),
                            g_string_chunk_new(STRING_CHUNK_BYTES) };
    g_array_set_clear_func(message->parts, clear_part);
    return message;
}

void
mj_message_free(MjMessage *message)
{
    g_array_unref(message->parts);
    g_string_chunk_free(message->strings);
    g_free(message);
}

const char *
mj_message_keep(MjMessage *message, const char *text)
{
    return text != NULL ? g_string_chunk_insert(message->strings, text) : NULL;
}

MjSpan
mj_message_keep_span(MjMessage *message, MjSpan bytes)
{
    return (MjSpan){ g_string_chunk_insert_len(message->strings, bytes.data, (gssize)bytes.len),
                     bytes.len };
}
