#include "mail/reversible/apply.h"

#include "base/error.h"
#include "base/field.h"
#include "mail/amend.h"
#include "mail/encoding/base64.h"
#include "mail/head.h"
#include "mail/mime.h"
#include "mail/parameters.h"
#include "mail/reversible/in_store.h"
#include "mail/reversible/same_words.h"
#include "mail/splice.h"

#define OTHER_FIELDS "its " MJ_ORIGINAL_FIELD " field does not fit its header"
#define OTHER_WORDS "its " MJ_ORIGINAL_FIELD " field would change more than white space"

enum { MAX_FIELDS = 16, MAX_FIELD_GROWTH = 128, MAX_DIGEST_BYTES = 48 };

typedef struct {
    MjSpan written, old; /* OLD is empty for a field that was added */
    bool is_used;
} FieldEdit;

typedef struct {
    FieldEdit items[MAX_FIELDS];
    size_t count;
} FieldEdits;

static bool
is_named(MjSpan field, const char *name)
{
    return mj_span_is_caseless(mj_field_name(field), name);
}

/* A store may fold a field anew. */
static bool
fields_match(MjSpan a, MjSpan b)
{
    g_autofree char *first = mj_without_white_space(a);
    g_autofree char *second = mj_without_white_space(b);

    return strcmp(first, second) == 0;
}

static bool
differ_only_in_flow(MjSpan a, MjSpan b)
{
    g_autoptr(GString) first = g_string_new(NULL);
    g_autoptr(GString) second = g_string_new(NULL);

    mj_replace_flow_parameters(a, "", first);
    mj_replace_flow_parameters(b, "", second);
    return fields_match(mj_span_of_string(first), mj_span_of_string(second));
}

/* Some readers would take a CR for the end of the field, and what follows for another. */
static bool
is_one_field(MjSpan field)
{
    for (size_t i = 0; i < field.len; i++) {
        if (field.data[i] == '\0' || (field.data[i] == '\r' && mj_span_at(field, i + 1) != '\n'))
            return false;
    }
    return mj_span_last(field) == '\n';
}

/* Whether amend.h could have made this edit. */
static bool
is_allowed(FieldEdit edit, const MjPart *part)
{
    const MjSpan value = mj_field_value(edit.old);
    const bool is_text = part->role == MJ_PART_TEXT;

    if (edit.old.len == 0)
        return is_text && part->flowed &&
               (is_named(edit.written, "MIME-Version") ||
                fields_match(edit.written, mj_span_of("Content-Type: text/plain; format=flowed")));
    if (!is_one_field(edit.old) || edit.old.len > edit.written.len + MAX_FIELD_GROWTH)
        return false;
    if (mj_is_count_field(edit.old))
        return mj_span_run(value, "0123456789- \t\r\n") == value.len;
    if (is_named(edit.old, "Content-MD5"))
        return value.len <= MAX_DIGEST_BYTES;
    return is_text && is_named(edit.old, "Content-Type") &&
           differ_only_in_flow(value, mj_field_value(edit.written));
}

static bool
read_edits(FieldEdits *edits, const MjDelta *delta)
{
    MjSpan written = delta->written_fields;
    MjSpan old = delta->old_fields;

    while (written.len > 0 && edits->count < MAX_FIELDS) {
        FieldEdit *edit = &edits->items[edits->count++];

        edit->written = mj_head_take_field(&written);
        edit->old = mj_span_equal(mj_field_name(edit->written), mj_field_name(old))
                        ? mj_head_take_field(&old)
                        : mj_span_head(old, 0);
        if (!is_allowed(*edit, delta->part))
            return false;
    }
    return written.len == 0 && old.len == 0;
}

/* Uses up the edit for FIELD. NULL if there is none. */
static const FieldEdit *
take_edit(FieldEdits *edits, MjSpan field)
{
    for (FieldEdit *edit = edits->items; edit < edits->items + edits->count; edit++) {
        if (!edit->is_used && mj_span_equal(mj_field_name(edit->written), mj_field_name(field)) &&
            fields_match(edit->written, field)) {
            edit->is_used = true;
            return edit;
        }
    }
    return NULL;
}

bool
mj_counts_are_as_written(const MjDelta *delta)
{
    FieldEdits edits = { 0 };
    bool as_written = read_edits(&edits, delta);

    for (MjSpan rest = delta->part->head; as_written && rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);

        as_written = !mj_is_count_field(field) || take_edit(&edits, field) != NULL;
    }
    return as_written;
}

/* NEWLINE is NULL if the line ends are to stay. */
static void
append_old(GString *out, MjSpan old, const char *newline)
{
    if (newline != NULL)
        mj_append_with_newline(out, old, newline);
    else
        mj_span_append(out, old);
}

/* A field that a store has changed or dropped stays so. Only for Content-Type is that a failure,
 * since the old body would be read in the wrong way. */
static bool
apply_to_head(const MjDelta *delta, const char *newline, bool keeps_counts)
{
    MjPart *part = delta->part;
    FieldEdits edits = { 0 };

    if (!read_edits(&edits, delta))
        return false;
    part->new_head = g_string_sized_new(part->head.len);
    for (MjSpan rest = part->head; rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);
        const FieldEdit *edit = take_edit(&edits, field);

        if (edit == NULL || (keeps_counts && mj_is_count_field(field)))
            mj_span_append(part->new_head, field);
        else
            append_old(part->new_head, edit->old, newline);
    }
    for (size_t i = 0; i < edits.count; i++) {
        if (!edits.items[i].is_used && is_named(edits.items[i].written, "Content-Type"))
            return false;
    }
    return true;
}

/* Blank lines that a store has added after the body, or taken away, stay so. */
static GString *
apply_to_body(const MjDelta *delta, const char *newline)
{
    const MjPart *part = delta->part;

    if (delta->is_decoded)
        return mj_base64_encode(delta->old_body, part->body, mj_part_newline(part));

    const size_t breaks = mj_count_final_breaks(part->body);
    MjSpan old = delta->old_body;
    GString *body = g_string_sized_new(old.len);

    for (size_t i = breaks; i < delta->final_breaks && mj_span_last(old) == '\n'; i++)
        old = mj_span_chomp(old);
    append_old(body, old, newline);
    for (size_t i = delta->final_breaks; i < breaks; i++)
        g_string_append(body, mj_span_ends(part->body, "\r\n") ? "\r\n" : "\n");
    return body;
}

/* PART has had its delta applied. RESULT is what parsing the restored message finds in its place.
 */
static bool
is_same_part(const MjPart *part, const MjPart *result)
{
    const MjSpan body = part->new_body != NULL ? mj_span_of_string(part->new_body) : part->body;

    if (part->role != result->role || part->transfer != result->transfer ||
        strcmp(part->type, result->type) != 0 || g_strcmp0(part->charset, result->charset) != 0)
        return false;
    if (part->role != MJ_PART_TEXT)
        return part->new_body == NULL;
    return mj_span_equal(body, result->body) &&
           (part->new_head == NULL || mj_have_same_words(part, result));
}

static bool
is_same_message(const MjMessage *written, MjSpan restored)
{
    g_autoptr(MjMessage) result = mj_message_new(restored);
    bool is_same =
        mj_find_mime_parts(result, restored.len, NULL) && result->parts->len == written->parts->len;

    for (size_t i = 0; is_same && i < written->parts->len; i++)
        is_same = is_same_part(mj_message_part(written, i), mj_message_part(result, i));
    return is_same;
}

static bool
apply_to_parts(MjMessage *written, const GArray *deltas, const char *newline, bool keeps_counts,
               GError **error)
{
    const char *present = mj_part_newline(mj_message_part(written, 0));
    const char *converted = strcmp(present, newline) != 0 ? present : NULL;

    for (size_t i = 0; i < deltas->len; i++) {
        const MjDelta *delta = &g_array_index(deltas, MjDelta, i);

        if (!apply_to_head(delta, converted, keeps_counts && delta->part->parent == MJ_NO_PARENT))
            return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, OTHER_FIELDS);
        if (delta->old_body.len == 0)
            continue;
        if (delta->part->role != MJ_PART_TEXT || delta->part->body.len == 0)
            return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, OTHER_WORDS);
        delta->part->new_body = apply_to_body(delta, converted);
    }
    return true;
}

GString *
mj_apply_deltas(MjMessage *written, const GArray *deltas, const char *newline, bool keeps_counts,
                GError **error)
{
    if (!apply_to_parts(written, deltas, newline, keeps_counts, error))
        return NULL;

    g_autoptr(GArray) spans = mj_splice(written);
    g_autoptr(GString) restored = mj_join(spans);

    if (is_same_message(written, mj_span_of_string(restored)))
        return g_steal_pointer(&restored);
    g_set_error(error, MJ_ERROR, MJ_ERROR_UNDECODABLE, OTHER_WORDS);
    return NULL;
}
