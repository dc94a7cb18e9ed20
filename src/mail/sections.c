#include "mail/sections.h"

#include "base/bounds.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/parser.h"

static void
add_section(MjMessage *message, MjSpan text, MjPartRole role, const char *subject)
{
    const MjPart part = {
        .head = mj_span_head(text, 0),
        .body = text,
        .parent = MJ_NO_PARENT,
        .role = role,
        .type = "text",
        .subject = subject,
    };

    if (text.len > 0)
        g_array_append_val(message->parts, part);
}

void
mj_find_bare_text(MjMessage *message)
{
    add_section(message, message->bytes, MJ_PART_TEXT, NULL);
}

/* Moves REST past its header block, if it starts with one, and returns the subject. People edit
 * these blocks, so a bad line does not end one. */
static const char *
skip_head(MjMessage *message, MjSpan *rest)
{
    const MjSpan start = mj_skip_prelude(*rest);

    if (!mj_starts_with_fields(start))
        return NULL;

    const MjHead head = mj_head_read(start);
    g_autofree char *subject = mj_decode_field(mj_head_find(head.fields, "Subject"));

    *rest = head.body;
    return mj_message_keep(message, subject);
}

void
mj_find_draft_text(MjMessage *message)
{
    MjSpan rest = message->bytes;
    const char *subject = skip_head(message, &rest);

    add_section(message, rest, MJ_PART_TEXT, subject);
}

/* For an external pager, mutt puts its status line and a blank line first. */
static MjSpan
skip_status_line(MjSpan text)
{
    MjSpan rest = text;
    const MjSpan first = mj_span_take_line(&rest);

    if (mj_starts_with_fields(first) || mj_span_chomp(mj_span_take_line(&rest)).len > 0)
        return text;
    return mj_starts_with_fields(mj_skip_prelude(rest)) ? rest : text;
}

static bool
is_marker(MjSpan line)
{
    return mj_span_starts(line, "\x1B]9;") ||
           (mj_span_starts(line, "[-- ") && mj_span_ends(mj_span_chomp(line), " --]"));
}

/* The words of a marker follow the user's language, but its shape does not:
 *     [-- Attachment #2: notes.txt --]
 *     [-- Type: text/plain, Encoding: 7bit, Size: 0.1K --] */
static MjPartRole
role_after(MjSpan marker, MjPartRole role)
{
    const MjSpan number = mj_span_skip(mj_span_find(marker, "#"), 1);

    if (mj_span_digits(number) > 0)
        return mj_span_at(number, mj_span_run(number, "0123456789.")) == ':' ? MJ_PART_ATTACHED
                                                                             : MJ_PART_TEXT;
    if (role != MJ_PART_TEXT || !mj_span_has(marker, "/") || !mj_span_has(marker, ", "))
        return role;
    if (mj_span_has(marker, "text/plain") || mj_span_has(marker, "multipart/") ||
        mj_span_has(marker, "message/rfc822"))
        return MJ_PART_TEXT;
    return MJ_PART_NOT_TEXT;
}

void
mj_find_displayed_texts(MjMessage *message)
{
    MjSpan rest = skip_status_line(message->bytes);
    const char *subject = skip_head(message, &rest);
    const char *start = rest.data;
    MjPartRole role = MJ_PART_TEXT;

    while (rest.len > 0 && message->parts->len < MJ_MAX_PARTS) {
        /* After a line end of UTF-16, bytes that look like a marker are other characters. */
        const bool is_wide =
            mj_span_starts(mj_span_between(start, rest.data), "\xFE\xFF") && rest.data[-2] == '\0';
        const MjSpan line = mj_span_take_line(&rest);

        if (!is_wide && is_marker(line)) {
            add_section(message, mj_span_between(start, line.data), role, subject);
            role = role_after(line, role);
            start = rest.data;
        }
    }
    add_section(message, mj_span_between(start, rest.data), role, subject);
}
