/* What a stranger's field may bring back. */
#include "fuzz/targets.h"

#include "base/bounds.h"
#include "base/field.h"
#include "cli/outcome.h"
#include "fuzz/forge.h"
#include "mail/content.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/mime.h"

static MjSpan
take_piece(MjSpan *rest)
{
    const MjSpan all = *rest;
    const MjSpan found = mj_span_find(all, "\f");

    *rest = mj_span_skip(found, 1);
    return mj_span_between(all.data, found.data);
}

/* After the message come the data as they are, or else the three items of one part. */
static GString *
make_message(MjSpan input)
{
    const MjSpan message = take_piece(&input);
    const char *places = mj_span_has(message, "multipart") ? "0,2" : "0";

    if (input.len == 0)
        return g_string_new_len(message.data, (gssize)message.len);
    if (mj_span_count(input, '\f') < 2)
        return forge(message, places, input);

    const MjSpan written_fields = take_piece(&input);
    const MjSpan old_fields = take_piece(&input);
    g_autoptr(GString) data = forge_delta(written_fields, old_fields, input);

    return forge(message, "0", mj_span_of_string(data));
}

static void
list_fixed_fields(MjSpan fields, GString *list)
{
    static const char *const changeable[] = {
        "content-length", "content-md5",         "content-type", "lines",
        "mime-version",   "x-mailjust-original", NULL,
    };

    while (fields.len > 0) {
        const MjSpan field = mj_head_take_field(&fields);
        g_autofree char *name = g_ascii_strdown(field.data, (gssize)mj_field_name(field).len);

        if (!g_strv_contains(changeable, name))
            mj_span_append(list, field);
    }
}

/* Letters may be the initials in a quote mark, which come and go with the line breaks. */
static void
list_signs(const MjPart *part, GString *list)
{
    g_auto(MjContent) content = { 0 };
    const MjSpan text =
        mj_content_read(&content, part, NULL) ? content.decoded.text : content.bytes;

    for (size_t i = 0; i < text.len; i++) {
        if (g_ascii_isgraph(text.data[i]) && !g_ascii_isalpha(text.data[i]) &&
            !mj_is_one_of(text.data[i], ">|"))
            g_string_append_c(list, text.data[i]);
    }
}

/* What no field may change. */
static GString *
list_essence(MjSpan bytes)
{
    g_autoptr(MjMessage) message = mj_message_new(mj_skip_envelopes(bytes));
    GString *list = g_string_new(NULL);

    mj_find_mime_parts(message, message->bytes.len, NULL);
    for (size_t i = 0; i < message->parts->len; i++) {
        const MjPart *part = mj_message_part(message, i);

        g_string_append(list, part->type);
        list_fixed_fields(part->head, list);
        if (part->role == MJ_PART_TEXT)
            list_signs(part, list);
    }
    return list;
}

/* Release 1.0.0 could write one field for two messages, which come apart when they are restored. */
static bool
is_two_messages(MjSpan stored)
{
    MjHead head = mj_head_read(mj_skip_envelopes(stored));

    while (head.body.len > 0 && mj_envelope(head.body).len == 0)
        mj_span_take_line(&head.body);
    return head.body.len > 0 && !mj_head_has(head.fields, "Content-Length");
}

static void
check_restored(MjSpan stored, MjSpan restored)
{
    g_autoptr(GString) before = list_essence(stored);
    g_autoptr(GString) after = list_essence(restored);

    g_assert_true(g_string_equal(before, after));
    g_assert_cmpuint(restored.len, <=,
                     2 * (MJ_MAX_GROWTH * stored.len + (size_t)MJ_SPARE_UNPACKED_KIB * MJ_KIB));
    g_assert_true(mj_envelope(restored).len == 0 || is_two_messages(stored) ||
                  mj_first_message_length(restored, true) == restored.len);
}

void
fuzz_restore(MjSpan input)
{
    g_autoptr(GString) message = make_message(input);
    const MjSpan all = mj_span_of_string(message);
    const MjSpan stored = mj_span_head(all, mj_first_message_length(all, true));
    g_auto(MjOutcome) outcome = { 0 };
    MjOptions options = mj_options_default();

    options.restore = true;
    options.form = input.len % 2 == 0 ? MJ_FORM_MESSAGE : MJ_FORM_MBOX;
    mj_outcome_make(&outcome, stored, "input", &options);

    g_autoptr(GString) output = mj_outcome_join(&outcome);

    g_assert_true(!outcome.refused || (outcome.warning != NULL && !outcome.changed));
    if (outcome.changed)
        check_restored(stored, mj_span_of_string(output));
    else
        g_assert_true(mj_span_equal(stored, mj_span_of_string(output)));
}
