#include "engine/survey.h"

#include "base/error.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/mime.h"
#include "mail/reversible/restore.h"
#include "mail/sections.h"
#include "mail/subject.h"

bool
mj_decode_saved_message(MjDecoded *decoded, MjSpan input)
{
    const bool may_be_utf16 = mj_span_has_byte(mj_span_head(input, sizeof(gunichar)), '\0');

    return (may_be_utf16 || mj_is_cr_only(input)) &&
           mj_charset_decode(decoded, input, NULL, NULL) && mj_is_message(decoded->text);
}

bool
mj_takes_as_message(MjSpan input, MjForm form)
{
    return form == MJ_FORM_MBOX || form == MJ_FORM_MESSAGE ||
           (form == MJ_FORM_RECOGNISED && mj_is_message(input));
}

size_t
mj_message_length(MjSpan input, MjForm form)
{
    return form != MJ_FORM_MBOX && mj_envelope(input).len > 0 ? mj_first_message_length(input, true)
                                                              : input.len;
}

bool
mj_check_one_message(MjSpan input, size_t length, GError **error)
{
    return length == input.len ||
           MJ_FAIL(error, MJ_ERROR_LIMIT,
                   "all after the first message is unchanged; for a mailbox, give --mbox");
}

static MjSpan
find_header(MjSpan input, MjForm form)
{
    if (mj_takes_as_message(input, form))
        return mj_head_read(mj_skip_prelude(input)).fields;
    if (form == MJ_FORM_DRAFT)
        return mj_draft_head(input).fields;
    return form == MJ_FORM_DISPLAY ? mj_displayed_head(input).fields : mj_span_head(input, 0);
}

MjParties
mj_find_parties(MjSpan input, MjForm form, const MjViewedPart *viewed)
{
    g_auto(MjDecoded) decoded = { 0 };

    if (viewed->type != NULL) {
        g_autofree char *field =
            g_strconcat("From: ", viewed->from != NULL ? viewed->from : "", NULL);

        return mj_parties_read(mj_span_of(field));
    }
    if (mj_decode_saved_message(&decoded, input))
        input = decoded.text;
    return mj_parties_read(find_header(input, form));
}

static bool
find_first_message(MjMessage *message, MjForm form, GError **error)
{
    const MjSpan bytes = message->bytes;
    const size_t length = mj_message_length(bytes, form);

    if (length == bytes.len)
        return mj_find_mime_parts(message, length, error);
    /* A second envelope from `git format-patch` is probably a patch that was pasted into the
     * message. Like any message with a patch, it is left whole and draws no warning. */
    if (mj_is_patch_envelope(mj_span_skip(bytes, length)) && !mj_is_patch_envelope(bytes))
        return true;
    mj_find_mime_parts(message, length, NULL);
    return mj_check_one_message(bytes, length, error);
}

static void
find_viewed_part(MjMessage *message, const MjViewedPart *viewed)
{
    mj_find_bare_text(message);

    MjPart *part = mj_message_part(message, 0);

    part->type = viewed->type;
    part->flowed = viewed->flowed;
    if (g_ascii_strcasecmp(viewed->type, "text/plain") != 0)
        part->role = MJ_PART_NOT_TEXT;
    else if (viewed->named)
        part->role = MJ_PART_ATTACHED;
}

static bool
find_parts(MjMessage *message, const MjRequest *request, GError **error)
{
    const MjForm form = request->form;

    if (mj_takes_as_message(message->bytes, form))
        return find_first_message(message, form, error);
    /* Text may start with a malformed header. --force must keep off it, as off a draft's header:
     * joining its lines could make it sound, and the next run would then see a message. */
    if (form == MJ_FORM_DRAFT || (form == MJ_FORM_RECOGNISED && request->settings.style.force))
        mj_find_draft_text(message);
    else if (form != MJ_FORM_DISPLAY)
        mj_find_bare_text(message);
    else if (request->viewed.type != NULL)
        find_viewed_part(message, &request->viewed);
    else
        mj_find_displayed_texts(message);
    return true;
}

static bool
is_in_patch_mail(const MjMessage *message, const MjPart *part)
{
    return (part->parent != MJ_NO_PARENT &&
            mj_message_part(message, part->parent)->role == MJ_PART_PATCH) ||
           (part->subject != NULL && mj_subject_announces_patch(mj_span_of(part->subject)));
}

bool
mj_survey(MjMessage *message, const MjRequest *request, GError **error)
{
    const MjSettings *settings = &request->settings;
    const bool keeps_flowed = settings->keep_flowed && request->goal == MJ_GOAL_SET;
    /* Nothing is applied from a pager, so there the prose around a diff may be set. */
    const bool keeps_patches = request->form != MJ_FORM_DISPLAY;
    const bool complete = message->bytes.len == 0 || find_parts(message, request, error);

    if (request->goal == MJ_GOAL_SET)
        mj_mark_reversible_parts(message);
    for (size_t i = 0; i < message->parts->len; i++) {
        MjPart *part = mj_message_part(message, i);

        if (keeps_patches && is_in_patch_mail(message, part))
            part->role = MJ_PART_PATCH;
        else if (part->role == MJ_PART_TEXT && part->flowed && keeps_flowed)
            part->role = MJ_PART_FLOWED;
        if (settings->charset[0] != '\0')
            part->fallback_charset = settings->charset;
        if (part->transfer == MJ_TRANSFER_NONE)
            part->charset = part->fallback_charset;
    }
    return complete;
}
