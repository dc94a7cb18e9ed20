#include "fuzz/forge.h"

#include <zstd.h>

#include "mail/frame.h"
#include "mail/head.h"
#include "mail/reversible/in_store.h"

GString *
forge(MjSpan message, const char *places, MjSpan data)
{
    const MjHead head = mj_head_read(mj_skip_envelopes(message));
    const size_t room = ZSTD_compressBound(data.len);
    g_autofree guchar *packed = g_malloc(room);
    g_autofree char *digits =
        g_base64_encode(packed, ZSTD_compress(packed, room, data.data, data.len, 1));
    g_autofree char *checksum = mj_body_checksum(head.body);
    g_autofree char *escapes = mj_list_escapes(head.body);
    g_autofree char *field = g_strdup_printf("X-Mailjust-Original: 1;lf;%s;%s;%s;%s\n", checksum,
                                             escapes, places, digits);

    return g_string_insert(g_string_new_len(message.data, (gssize)message.len),
                           head.fields.data - message.data, field);
}

static void
append_item(GString *data, MjSpan item)
{
    g_string_append_printf(data, "%zu:", item.len);
    mj_span_append(data, item);
}

GString *
forge_delta(MjSpan written_fields, MjSpan old_fields, MjSpan old_body)
{
    GString *data = g_string_new(NULL);

    append_item(data, written_fields);
    append_item(data, old_fields);
    g_string_append_printf(data, "%zu:", mj_count_final_breaks(old_body));
    append_item(data, old_body);
    return data;
}
