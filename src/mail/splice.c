#include "mail/splice.h"

#include "mail/amend.h"
#include "mail/frame.h"

typedef struct {
    MjGrowth growth;
    bool changed;
} Change;

static void
add_growth(MjGrowth *total, MjGrowth more)
{
    total->bytes += more.bytes;
    total->lines += more.lines;
}

/* From the last part to the first, so that a container learns what its parts gained. */
static void
amend_heads(MjMessage *message)
{
    g_autofree Change *changes = g_new0(Change, message->parts->len);

    for (size_t i = message->parts->len; i-- > 0;) {
        MjPart *part = mj_message_part(message, i);
        Change *change = &changes[i];

        if (part->head.len == 0 || (part->new_body == NULL && !change->changed))
            continue;
        if (part->new_body != NULL)
            change->growth = mj_growth_between(part->body, mj_span_of_string(part->new_body));
        part->new_head =
            mj_amend_head(part, change->growth, i == 0 && mj_envelope(message->bytes).len > 0);
        if (part->parent != MJ_NO_PARENT) {
            Change *above = &changes[part->parent];

            above->changed = true;
            add_growth(&above->growth, change->growth);
            add_growth(&above->growth,
                       mj_growth_between(part->head, mj_span_of_string(part->new_head)));
        }
    }
}

/* Adds the input from DONE up to OLD, then NEW in the place of OLD. */
static void
replace(GArray *pieces, const char **done, MjSpan old, const GString *new)
{
    if (new == NULL)
        return;

    const MjSpan both[] = { mj_span_between(*done, old.data), mj_span_of_string(new) };

    g_array_append_vals(pieces, both, G_N_ELEMENTS(both));
    *done = mj_span_end(old);
}

GArray *
mj_splice(MjMessage *message)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(MjSpan));
    const char *done = message->bytes.data;

    amend_heads(message);
    for (size_t i = 0; i < message->parts->len; i++) {
        const MjPart *part = mj_message_part(message, i);

        replace(pieces, &done, part->head, part->new_head);
        replace(pieces, &done, part->body, part->new_body);
    }

    const MjSpan rest = mj_span_between(done, mj_span_end(message->bytes));

    return g_array_append_val(pieces, rest);
}
