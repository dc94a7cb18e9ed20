#include "mail/sections.h"

#include "base/bounds.h"
#include "mail/frame.h"
#include "mail/parser.h"
#include "mail/subject.h"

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

/* The header block that BYTES start with, if any. People edit these blocks, so a bad line does not
 * end one. */
static MjHead
edited_head(MjSpan bytes)
{
    const MjSpan start = mj_skip_prelude(bytes);

    return mj_starts_with_fields(start)
               ? mj_head_read(start)
               : (MjHead){ .fields = mj_span_head(bytes, 0), .body = bytes };
}

/* What `git send-email --compose` puts above the header, or an empty span:
 *     From Ada <ada@example.org> # This line is ignored.
 *     GIT: Lines beginning in "GIT:" will be removed. */
static MjSpan
git_preamble(MjSpan bytes)
{
    MjSpan rest = bytes;

    if (mj_span_ends(mj_span_chomp(mj_span_first_line(rest)), "# This line is ignored."))
        mj_span_take_line(&rest);
    while (mj_span_starts(rest, "GIT:"))
        mj_span_take_line(&rest);
    return mj_span_between(bytes.data, rest.data);
}

MjHead
mj_draft_head(MjSpan bytes)
{
    MjHead head = edited_head(mj_span_skip(bytes, git_preamble(bytes).len));

    /* Emacs ends the header with this line, and the text follows without a blank one. */
    for (MjSpan rest = head.fields; rest.len > 0;) {
        const MjSpan line = mj_span_take_line(&rest);

        if (mj_span_is(mj_span_chomp(line), "--text follows this line--")) {
            head.fields = mj_span_between(head.fields.data, line.data);
            head.body = mj_span_between(rest.data, mj_span_end(bytes));
            break;
        }
    }
    return head;
}

/* An editor is also given raw messages, whose bodies need not be text as it is typed. */
static bool
announces_raw_body(MjSpan fields)
{
    const MjSpan encoding = mj_span_trim(mj_head_find(fields, "Content-Transfer-Encoding"));

    return mj_span_is_caseless(encoding, "quoted-printable") ||
           mj_span_is_caseless(encoding, "base64") ||
           mj_span_starts_caseless(mj_span_trim(mj_head_find(fields, "Content-Type")),
                                   "multipart/");
}

void
mj_find_draft_text(MjMessage *message)
{
    const MjHead head = mj_draft_head(message->bytes);
    g_autofree char *subject = mj_decode_field(mj_head_find(head.fields, "Subject"));
    /* A cover letter has the subject of a patch, but no program will apply it. */
    const bool is_cover_letter = git_preamble(message->bytes).len > 0 ||
                                 mj_subject_announces_cover_letter(mj_span_of(subject));

    add_section(message, head.body,
                announces_raw_body(head.fields) ? MJ_PART_NOT_TEXT : MJ_PART_TEXT,
                is_cover_letter ? NULL : mj_message_keep(message, subject));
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

MjHead
mj_displayed_head(MjSpan bytes)
{
    return edited_head(skip_status_line(bytes));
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
    MjSpan rest = mj_displayed_head(message->bytes).body;
    const char *start = rest.data;
    MjPartRole role = MJ_PART_TEXT;

    while (rest.len > 0 && message->parts->len < MJ_MAX_PARTS) {
        /* After a line end of UTF-16, bytes that look like a marker are other characters. */
        const bool is_wide =
            mj_span_starts(mj_span_between(start, rest.data), "\xFE\xFF") && rest.data[-2] == '\0';
        const MjSpan line = mj_span_take_line(&rest);

        if (!is_wide && is_marker(line)) {
            add_section(message, mj_span_between(start, line.data), role, NULL);
            role = role_after(line, role);
            start = rest.data;
        }
    }
    add_section(message, mj_span_between(start, rest.data), role, NULL);
}
