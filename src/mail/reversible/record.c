#include "mail/reversible/record.h"

#include "base/error.h"
#include "base/field.h"
#include "mail/amend.h"
#include "mail/encoding/base64.h"
#include "mail/head.h"
#include "mail/mime.h"
#include "mail/reversible/delta.h"
#include "mail/reversible/in_store.h"
#include "mail/reversible/restore.h"
#include "mail/splice.h"

/* Amending a head changes fields where they stand, and adds others at its end. All counts are
 * noted, so that one that a store sets can be told from them. */
static void
note_fields(MjDelta *delta, const MjPart *old, MjMessage *owner)
{
    g_autoptr(GString) written_fields = g_string_new(NULL);
    g_autoptr(GString) old_fields = g_string_new(NULL);

    for (MjSpan old_rest = old->head, rest = delta->part->head; rest.len > 0;) {
        const MjSpan old_field = mj_head_take_field(&old_rest);
        const MjSpan field = mj_head_take_field(&rest);

        if (mj_field_name(field).len == 0 ||
            (mj_span_equal(field, old_field) && !mj_is_count_field(field)))
            continue;
        mj_span_append(written_fields, field);
        if (mj_field_name(old_field).len > 0)
            mj_span_append(old_fields, old_field);
    }
    delta->written_fields = mj_message_keep_span(owner, mj_span_of_string(written_fields));
    delta->old_fields = mj_message_keep_span(owner, mj_span_of_string(old_fields));
}

/* One space more shifts all the base64 after it, so only the decoded texts have much in common. */
static void
note_body(MjDelta *delta, const MjPart *old, MjMessage *owner)
{
    const MjPart *part = delta->part;
    g_autoptr(GString) decoded =
        old->transfer == MJ_TRANSFER_BASE64 ? mj_base64_decode(old->body, NULL) : NULL;
    g_autoptr(GString) again = decoded != NULL ? mj_base64_encode(mj_span_of_string(decoded),
                                                                  part->body, mj_part_newline(part))
                                               : NULL;

    delta->is_decoded = again != NULL && mj_span_equal(mj_span_of_string(again), old->body);
    delta->old_body =
        delta->is_decoded ? mj_message_keep_span(owner, mj_span_of_string(decoded)) : old->body;
    delta->final_breaks = mj_count_final_breaks(part->body);
}

static GString *
make_field(const MjMessage *old, MjMessage *written, GError **error)
{
    const MjPart *outermost = mj_message_part(written, 0);
    g_autoptr(GArray) deltas = g_array_new(FALSE, FALSE, sizeof(MjDelta));
    g_auto(MjOriginal) original = {
        .newline = mj_part_newline(outermost),
        .checksum = mj_body_checksum(outermost->body),
        .escapes = mj_list_escapes(outermost->body),
    };

    for (size_t i = 0; i < MIN(old->parts->len, written->parts->len); i++) {
        const MjPart *part = mj_message_part(old, i);
        MjDelta delta = { .part = mj_message_part(written, i) };

        if (part->new_head != NULL)
            note_fields(&delta, part, written);
        if (part->new_body != NULL)
            note_body(&delta, part, written);
        if (delta.written_fields.len > 0 || delta.old_body.len > 0)
            g_array_append_val(deltas, delta);
    }
    return mj_pack_deltas(&original, written, deltas, error) ? mj_original_write(&original, error)
                                                             : NULL;
}

/* The message is the first LENGTH bytes of OUTPUT. */
static bool
add_field(GString *output, size_t length, const MjMessage *old, GError **error)
{
    g_autoptr(MjMessage) written = mj_message_new(mj_span_of_string(output));

    if (!mj_find_mime_parts(written, length, error))
        return false;

    const MjSpan fields = mj_span_chomp(mj_message_part(written, 0)->head);
    g_autoptr(GString) field = make_field(old, written, error);

    if (field != NULL)
        g_string_insert(output, mj_span_end(fields) - output->str, field->str);
    return field != NULL;
}

/* OUTPUT and ORIGINAL are the message alone, without what follows it. */
static bool
check_restores(MjSpan output, MjSpan original, bool in_mailbox, GError **error)
{
    g_autoptr(GString) restored = mj_restore(output, in_mailbox, NULL);

    return (restored != NULL && mj_span_equal(mj_span_of_string(restored), original)) ||
           MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "it could not be restored exactly");
}

static bool
check_has_header(const MjPart *outermost, GError **error)
{
    return mj_span_chomp(outermost->head).len > 0 ||
           MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "there is no header to hold " MJ_ORIGINAL_FIELD);
}

GString *
mj_record(const MjMessage *old, bool in_mailbox, GError **error)
{
    const MjPart *outermost = mj_message_part(old, 0);
    const MjSpan original = mj_span_between(old->bytes.data, mj_span_end(outermost->body));
    const size_t following = old->bytes.len - original.len;
    g_autoptr(GArray) spans = mj_splice(old);
    g_autoptr(GString) output = mj_join(spans);

    if (!check_has_header(outermost, error) ||
        !add_field(output, output->len - following, old, error))
        return NULL;

    const MjSpan recorded = { output->str, output->len - following };

    return check_restores(recorded, original, in_mailbox, error) ? g_steal_pointer(&output) : NULL;
}
