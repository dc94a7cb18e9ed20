#include "mail/splice.h"

/* Adds the input from DONE up to OLD, then NEW in the place of OLD. */
static void
replace(GArray *spans, const char **done, MjSpan old, const GString *new)
{
    if (new == NULL)
        return;

    const MjSpan both[] = { mj_span_between(*done, old.data), mj_span_of_string(new) };

    g_array_append_vals(spans, both, G_N_ELEMENTS(both));
    *done = mj_span_end(old);
}

GArray *
mj_splice(const MjMessage *message)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(MjSpan));
    const char *done = message->bytes.data;

    for (size_t i = 0; i < message->parts->len; i++) {
        const MjPart *part = mj_message_part(message, i);

        replace(spans, &done, part->head, part->new_head);
        replace(spans, &done, part->body, part->new_body);
    }

    const MjSpan rest = mj_span_between(done, mj_span_end(message->bytes));

    return g_array_append_val(spans, rest);
}

GString *
mj_join(const GArray *spans)
{
    size_t len = 0;

    for (size_t i = 0; i < spans->len; i++)
        len += g_array_index(spans, MjSpan, i).len;

    GString *joined = g_string_sized_new(len);

    for (size_t i = 0; i < spans->len; i++)
        mj_span_append(joined, g_array_index(spans, MjSpan, i));
    return joined;
}
