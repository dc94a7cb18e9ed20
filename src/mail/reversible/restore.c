#include "mail/reversible/restore.h"

#include "base/error.h"
#include "base/field.h"
#include "mail/amend.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/mime.h"
#include "mail/reversible/apply.h"
#include "mail/reversible/in_store.h"

/* The message as it lies in the store. */
typedef struct {
    MjSpan prelude;
    MjHead head;
    bool is_enveloped, in_mailbox;
    MjEscape escape; /* what the store has done to it */
} Stored;

static Stored
read_stored(MjSpan bytes)
{
    const MjSpan rest = mj_skip_envelopes(bytes);

    return (Stored){ .prelude = mj_span_between(bytes.data, rest.data),
                     .head = mj_head_read(rest),
                     .is_enveloped = mj_envelope(bytes).len > 0 };
}

bool
mj_is_reversible(MjSpan bytes)
{
    return mj_head_has(mj_skip_envelopes(bytes), MJ_ORIGINAL_FIELD);
}

/* Finding the parts cannot do this: restoring has to reach every part that any release has set. */
void
mj_mark_reversible_parts(MjMessage *message)
{
    for (size_t i = 0; i < message->parts->len; i++) {
        MjPart *part = mj_message_part(message, i);

        if (part->parent == MJ_NO_PARENT || !mj_part_is_open(part))
            continue;
        if (mj_message_part(message, part->parent)->role == MJ_PART_REVERSIBLE ||
            (mj_part_is_message(part) && mj_head_has(part->head, MJ_ORIGINAL_FIELD)))
            part->role = MJ_PART_REVERSIBLE;
    }
}

static bool
read_original(MjOriginal *original, MjSpan fields, GError **error)
{
    const MjSpan value = mj_head_find(fields, MJ_ORIGINAL_FIELD);
    MjSpan below = mj_span_between(mj_span_end(value), mj_span_end(fields));

    mj_span_take_line(&below);
    if (mj_head_has(below, MJ_ORIGINAL_FIELD))
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "it has two " MJ_ORIGINAL_FIELD " fields");
    return mj_original_read(original, value, error);
}

bool
mj_is_same_rewriting(MjSpan a, MjSpan b)
{
    g_auto(MjOriginal) first = { 0 };
    g_auto(MjOriginal) second = { 0 };

    return read_original(&first, read_stored(a).head.fields, NULL) &&
           read_original(&second, read_stored(b).head.fields, NULL) &&
           strcmp(first.checksum, second.checksum) == 0;
}

/* The message without its prelude, and with the escapes LISTED again. NULL if no store has changed
 * them. */
static GString *
unescape(Stored *stored, const char *listed)
{
    g_autofree char *present = mj_list_escapes(stored->head.body);

    if (strcmp(present, listed) == 0)
        return NULL;

    GString *bytes = g_string_new(NULL);

    mj_span_append(bytes, stored->head.fields);
    stored->escape = mj_append_unescaped(bytes, stored->head.body, listed);
    return bytes;
}

static size_t
count_bare_from_lines(MjSpan body)
{
    g_autofree char *escapes = mj_list_escapes(body);

    return mj_span_count(mj_span_of(escapes), '0');
}

/* Whether the old line breaks of BODY leave `From ` at the start of more lines than the stored
 * ones do. */
static bool
gains_from_lines(const Stored *stored, MjSpan body)
{
    return count_bare_from_lines(body) > count_bare_from_lines(stored->head.body);
}

/* True only of two messages that share one field; see mj_first_message_length(). */
static bool
holds_envelope(MjSpan body)
{
    while (body.len > 0 && mj_envelope(body).len == 0)
        mj_span_take_line(&body);
    return body.len > 0;
}

/* No line of the restored BODY may be taken for the start of the next message. That cannot happen
 * without an envelope, or with a Content-Length. */
static MjEscape
choose_escape(const Stored *stored, MjSpan body)
{
    const bool could_be_split =
        stored->is_enveloped && !mj_head_has(stored->head.fields, "Content-Length");

    if (!stored->in_mailbox)
        return could_be_split && !holds_envelope(stored->head.body) ? MJ_ESCAPE_ENVELOPES
                                                                    : MJ_ESCAPE_NONE;
    if (could_be_split && gains_from_lines(stored, body))
        return MAX(stored->escape, MJ_ESCAPE_BARE);
    return stored->escape;
}

/* Old counts come back as they were, true or not, unless a store has set its own or a mailbox
 * depends on them. */
static bool
needs_recount(const Stored *stored, const GArray *deltas)
{
    const MjDelta *first = &g_array_index(deltas, MjDelta, 0);

    if (first->part->parent != MJ_NO_PARENT || !mj_counts_are_as_written(first))
        return true;
    if (!stored->is_enveloped)
        return false;
    for (size_t i = 0; i < deltas->len; i++) {
        if (count_bare_from_lines(g_array_index(deltas, MjDelta, i).old_body) > 0)
            return true;
    }
    return count_bare_from_lines(first->part->body) > 0;
}

/* The prelude and FIELDS as they are to stand before BODY. */
static GString *
make_head(const Stored *stored, MjSpan fields, MjSpan body, bool recounts)
{
    const MjPart part = { .head = fields, .body = stored->head.body };
    g_autoptr(GString) recounted =
        recounts ? mj_amend_head(&part, mj_growth_between(part.body, body), stored->is_enveloped)
                 : NULL;
    GString *head = g_string_new_len(stored->prelude.data, (gssize)stored->prelude.len);

    for (MjSpan rest = recounts ? mj_span_of_string(recounted) : fields; rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);

        if (!mj_span_is_caseless(mj_field_name(field), MJ_ORIGINAL_FIELD))
            mj_span_append(head, field);
    }
    return head;
}

/* Gives RESTORED the store's prelude, escapes and counts, and takes the field out. */
static bool
fit_into_store(GString *restored, const Stored *stored, bool recounts, GError **error)
{
    const MjHead old = mj_head_read(mj_span_of_string(restored));
    const MjEscape escape = choose_escape(stored, old.body);
    const size_t separator = MIN(mj_count_final_breaks(stored->head.body), 2);
    g_autoptr(GString) escaped = escape != MJ_ESCAPE_NONE ? mj_escape(old.body, escape) : NULL;
    const MjSpan body = escaped != NULL ? mj_span_of_string(escaped) : old.body;
    g_autoptr(GString) head = make_head(stored, old.fields, body, recounts);

    if (mj_span_chomp(mj_span_of_string(head)).len <= stored->prelude.len)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                       "its " MJ_ORIGINAL_FIELD " field would leave it without a header");
    if (stored->is_enveloped && mj_count_final_breaks(body) < separator)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                       "its " MJ_ORIGINAL_FIELD " field would join it to the next message");
    if (escaped != NULL)
        mj_span_append(g_string_truncate(restored, 0), body);
    else
        g_string_erase(restored, 0, (gssize)old.fields.len);
    g_string_prepend_len(restored, head->str, (gssize)head->len);
    return true;
}

static bool
check_body(MjSpan body, const MjOriginal *original, GError **error)
{
    g_autofree char *checksum = mj_body_checksum(body);

    return strcmp(checksum, original->checksum) == 0 ||
           MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                   "its body is not the one that its " MJ_ORIGINAL_FIELD " field was written for");
}

bool
mj_has_field_for_other_body(MjSpan bytes)
{
    const MjHead head = read_stored(bytes).head;
    g_auto(MjOriginal) original = { 0 };

    if (!read_original(&original, head.fields, NULL))
        return false;

    g_autoptr(GString) body = g_string_new(NULL);

    mj_append_unescaped(body, head.body, original.escapes);
    return !check_body(mj_span_of_string(body), &original, NULL);
}

static GString *
restore_written(MjSpan bytes, const MjOriginal *original, const Stored *stored, GError **error)
{
    g_autoptr(MjMessage) written = mj_message_new(bytes);

    if (!check_body(mj_span_skip(bytes, stored->head.fields.len), original, error) ||
        !mj_find_mime_parts(written, bytes.len, error))
        return NULL;

    g_autoptr(GArray) deltas = mj_unpack_deltas(original, written, error);

    if (deltas == NULL)
        return NULL;

    const bool recounts = needs_recount(stored, deltas);
    g_autoptr(GString) restored =
        mj_apply_deltas(written, deltas, original->newline, recounts, error);

    if (restored == NULL || !fit_into_store(restored, stored, recounts, error))
        return NULL;
    return g_steal_pointer(&restored);
}

GString *
mj_restore(MjSpan bytes, bool in_mailbox, GError **error)
{
    Stored stored = read_stored(bytes);
    g_auto(MjOriginal) original = { 0 };

    stored.in_mailbox = in_mailbox;
    if (!read_original(&original, stored.head.fields, error))
        return NULL;

    g_autoptr(GString) unescaped = unescape(&stored, original.escapes);

    return restore_written(unescaped != NULL ? mj_span_of_string(unescaped)
                                             : mj_span_skip(bytes, stored.prelude.len),
                           &original, &stored, error);
}
