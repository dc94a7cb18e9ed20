#include "report/changes.h"

#include "mail/content.h"
#include "mail/frame.h"
#include "mail/mime.h"
#include "report/diff.h"
#include "report/summary.h"

/* VERDICTS may be NULL. */
static void
compare_texts(const MjReport *report, MjSpan old, MjSpan new, const MjLines *judged, MjChangesAs as)
{
    if (as == MJ_CHANGES_AS_SUMMARY)
        mj_summarise(report, old, new, judged);
    else
        mj_diff(report, old, new);
}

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

/* OLD and NEW have the same parts and words. */
static void
compare_messages(const MjReport *report, MjSpan old, MjSpan new, MjChangesAs as)
{
    g_autoptr(MjMessage) before = parse(old);
    g_autoptr(MjMessage) after = parse(new);

    for (size_t i = 0; i < MIN(before->parts->len, after->parts->len); i++) {
        const MjPart *old_part = mj_message_part(before, i);
        const MjPart *new_part = mj_message_part(after, i);
        g_auto(MjContent) old_content = { 0 };
        g_auto(MjContent) new_content = { 0 };
        const MjReport on_part = mj_report_on_part(report, i, before->parts->len);

        if (old_part->role == MJ_PART_TEXT && !mj_span_equal(old_part->body, new_part->body))
            compare_texts(&on_part, read_text(&old_content, old_part),
                          read_text(&new_content, new_part), NULL, as);
    }
}

static void
compare_parts(const MjReport *report, const MjResult *result, MjChangesAs as)
{
    for (size_t i = 0; i < result->parts->len; i++) {
        const MjPartResult *part = mj_result_part(result, i);
        const MjReport on_part = mj_report_on_part(report, i, result->parts->len);

        if (part->set.result != NULL)
            compare_texts(&on_part, part->content.decoded.text, mj_span_of_string(part->set.result),
                          &part->set.lines, as);
    }
}

void
mj_show_changes(const MjReport *report, const MjResult *result, MjChangesAs as)
{
    if (!result->changed)
        return;
    /* The parts of a restored message hold its original, but the user has the rewritten form. */
    if (result->was_restored)
        compare_messages(report, result->old_message, mj_span_of_string(result->new_message), as);
    else
        compare_parts(report, result, as);
}
