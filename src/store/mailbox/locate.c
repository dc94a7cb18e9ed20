#include "store/mailbox/locate.h"

#include <unistd.h>

#include "base/field.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/reversible/original.h"
#include "store/dovecot.h"
#include "store/fault.h"
#include "store/input.h"

typedef bool (*FieldTest)(MjSpan field);

/* Dovecot's fields, and those in which a message may differ from its formatted self. */
static bool
is_changeable_field(MjSpan field)
{
    const MjSpan name = mj_field_name(field);

    return mj_is_dovecot_field(field) || mj_is_content_field(name) ||
           mj_span_is_caseless(name, "Lines") || mj_span_is_caseless(name, "MIME-Version") ||
           mj_span_is_caseless(name, MJ_ORIGINAL_FIELD);
}

/* The envelope line and header of MESSAGE, less the fields that are to be LEFT_OUT. */
static GString *
head_without(MjSpan message, FieldTest left_out)
{
    const MjSpan envelope = mj_span_between(message.data, mj_skip_prelude(message).data);
    GString *head = g_string_new_len(envelope.data, (gssize)envelope.len);

    for (MjSpan rest = mj_head_read(mj_skip_prelude(message)).fields; rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);

        if (!left_out(field))
            mj_span_append(head, field);
    }
    return head;
}

static bool
heads_match(MjSpan a, MjSpan b, FieldTest left_out)
{
    g_autoptr(GString) of_a = head_without(a, left_out);
    g_autoptr(GString) of_b = head_without(b, left_out);

    return g_string_equal(of_a, of_b);
}

static MjSpan
body_of(MjSpan message)
{
    return mj_head_read(mj_skip_prelude(message)).body;
}

static size_t
length_without_dovecot_fields(MjChunk chunk)
{
    if (chunk.kind == MJ_CHUNK_CONTINUED)
        return chunk.bytes.len;

    g_autoptr(GString) head = head_without(chunk.bytes, mj_is_dovecot_field);

    return head->len + body_of(chunk.bytes).len;
}

static bool
take_first(MjInput *input, uint64_t offset, MjChunk *chunk, GError **error)
{
    if (lseek(input->fd, (off_t)offset, SEEK_SET) < 0)
        return mj_cannot(error, MJ_ERROR_READ, "read");
    return mj_input_take(input, chunk, error);
}

/* The first message to replace has the header of the journal's first, whether it is still the old
 * one or already the new. Dovecot's fields can only have moved it on from where the notice says,
 * and without any of those fields it would stand there or earlier. */
bool
mj_locate(int mailbox, const MjJournal *journal, MjLocation *location, GError **error)
{
    const uint64_t old_start = journal->notice.start;
    g_auto(MjInput) in_journal = mj_input_open(journal->messages.fd, true);
    g_auto(MjInput) in_mailbox = mj_input_open(mailbox, true);
    uint64_t offset_without_fields = 0;
    size_t candidates = 0;
    MjChunk first;
    MjChunk chunk;

    *location = (MjLocation){ 0 };
    if (!take_first(&in_journal, journal->messages.start, &first, error) ||
        !take_first(&in_mailbox, 0, &chunk, error))
        return false;
    while (chunk.kind != MJ_CHUNK_END) {
        const size_t notice_length = mj_notice_match(&journal->notice, chunk.bytes);

        if (notice_length > 0) {
            location->has_notice = true;
            location->is_marked = mj_dovecot_has_marked_message(chunk.bytes);
            location->new_mail = chunk.offset + notice_length;
            break;
        }
        if (offset_without_fields <= old_start && old_start <= chunk.offset &&
            heads_match(chunk.bytes, first.bytes, is_changeable_field)) {
            location->start = chunk.offset;
            location->has_start = ++candidates == 1;
        }
        offset_without_fields += length_without_dovecot_fields(chunk);
        if (!mj_input_take(&in_mailbox, &chunk, error))
            return false;
    }
    return true;
}

/* A delivery may add line ends to the message before its own. */
static MjSpan
without_final_line_ends(MjSpan text)
{
    while (mj_span_last(text) == '\n')
        text = mj_span_chomp(text);
    return text;
}

static bool
is_same_message(MjSpan a, MjSpan b)
{
    return heads_match(a, b, mj_is_dovecot_field) &&
           mj_span_equal(without_final_line_ends(body_of(a)), without_final_line_ends(body_of(b)));
}

bool
mj_has_messages_at(int mailbox, uint64_t start, const MjJournal *journal)
{
    g_auto(MjInput) in_journal = mj_input_open(journal->messages.fd, true);
    g_auto(MjInput) in_mailbox = mj_input_open(mailbox, true);
    MjChunk wanted;
    MjChunk found;
    bool is_read = take_first(&in_journal, journal->messages.start, &wanted, NULL) &&
                   take_first(&in_mailbox, start, &found, NULL);

    while (is_read && wanted.kind != MJ_CHUNK_END) {
        if (!is_same_message(wanted.bytes, found.bytes))
            return false;
        is_read =
            mj_input_take(&in_journal, &wanted, NULL) && mj_input_take(&in_mailbox, &found, NULL);
    }
    return is_read;
}
