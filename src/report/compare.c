#include "report/compare.h"

#include "mail/content.h"
#include "mail/frame.h"
#include "mail/mime.h"
#include "report/diff.h"

static MjMessage *
parse(MjSpan bytes)
{
    MjMessage *message = mj_message_new(mj_skip_envelopes(bytes));

    mj_find_mime_parts(message, message->bytes.len, NULL);
    return message;
}

/* Bytes in an unknown charset are shown as they are. */
static MjSpan
read_text(MjContent *content, const MjPart *part)
{
    return mj_content_read(content, part, NULL) ? content->decoded.text : content->bytes;
}

void
mj_compare_messages(MjReport report, MjSpan old, MjSpan new)
{
    g_autoptr(MjMessage) before = parse(old);
    g_autoptr(MjMessage) after = parse(new);

    for (size_t i = 0; i < MIN(before->parts->len, after->parts->len); i++) {
        const MjPart *old_part = mj_message_part(before, i);
        const MjPart *new_part = mj_message_part(after, i);
        g_auto(MjContent) old_content = { 0 };
        g_auto(MjContent) new_content = { 0 };

        report.part_number = before->parts->len > 1 ? i + 1 : 0;
        if (old_part->role == MJ_PART_TEXT && !mj_span_equal(old_part->body, new_part->body))
            mj_diff(&report, read_text(&old_content, old_part), read_text(&new_content, new_part));
    }
}
