#include "mail/reversible/restore.h"

#include "base/error.h"
#include "base/field.h"
#include "mail/amend.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/mime.h"
#include "mail/reversible/apply.h"
#include "mail/reversible/drift.h"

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
    return mj_head_has(read_stored(bytes).head.fields, MJ_ORIGINAL_FIELD);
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

    if (mj_head_has(mj_span_between(mj_span_end(value), mj_span_end(fields)), MJ_ORIGINAL_FIELD))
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

/* The message without its prelude, and with the escapes LISTED. NULL if it has those. */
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

/* Old line breaks can put `From ` at the start of a line. Unless the mailbox goes by lengths, that
 * line must not be taken for the next message. */
static MjEscape
choose_escape(const Stored *stored, MjSpan body)
{
    const MjEscape as_before = stored->in_mailbox ? stored->escape : MJ_ESCAPE_NONE;
    const MjEscape needed = stored->in_mailbox ? MJ_ESCAPE_BARE : MJ_ESCAPE_ENVELOPES;

    if (!stored->is_enveloped || mj_head_has(stored->head.fields, "Content-Length") ||
        (stored->in_mailbox &&
         count_bare_from_lines(body) <= count_bare_from_lines(stored->head.body)))
        return as_before;
    return MAX(as_before, needed);
}

/* Old counts come back as they were, true or not, unless a store has set its own or a mailbox
 * depends on them. */
static bool
needs_recount(const Stored *stored, const GArray *deltas)
{
    const MjDelta *first = &g_array_index(deltas, MjDelta, 0);

    if (first->part->parent != MJ_NO_PARENT || !mj_knows_counts(first))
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

/* Makes the RESTORED message fit for the place that it came from. */
static bool
put_back(GString *restored, const Stored *stored, bool recounts, GError **error)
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

static GString *
restore_written(MjSpan bytes, const MjOriginal *original, const Stored *stored, GError **error)
{
    g_autoptr(MjMessage) written = mj_message_new(bytes);

    if (!check_body(mj_span_skip(bytes, stored->head.fields.len), original, error) ||
        !mj_find_mime_parts(written, bytes.len, error))
        return NULL;

    g_autoptr(GArray) deltas = mj_unpack_deltas(original, written, error);
    const bool recounts = deltas != NULL && needs_recount(stored, deltas);
    g_autoptr(GString) restored =
        deltas != NULL ? mj_apply_deltas(written, deltas, original->newline, recounts, error)
                       : NULL;

    return restored != NULL && put_back(restored, stored, recounts, error)
               ? g_steal_pointer(&restored)
               : NULL;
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
