#include "engine/part.h"

#include "base/error.h"

static MjTextFormat
format_of(const MjPart *part)
{
    if (part->flowed)
        return part->delsp ? MJ_FORMAT_FLOWED_DELSP : MJ_FORMAT_FLOWED;
    return part->transfer != MJ_TRANSFER_NONE ? MJ_FORMAT_FIXED : MJ_FORMAT_BARE;
}

static bool
set_text(MjPartResult *result, const MjRequest *request, GError **error)
{
    MjStyle style = request->settings.style;

    style.crlf = result->content.crlf;
    style.is_draft = request->form == MJ_FORM_DRAFT;
    style.is_shown = request->form == MJ_FORM_DISPLAY;
    style.explains = request->wants_texts;
    return mj_set_text(&result->set, result->content.decoded.text, format_of(result->part), &style,
                       error);
}

/* Encoding uses the new text up, so it gets a copy if the text is wanted afterwards. */
static GString *
text_to_encode(MjPartResult *result, const MjRequest *request)
{
    const GString *text = result->set.result;

    return request->wants_texts ? g_string_new_len(text->str, (gssize)text->len)
                                : g_steal_pointer(&result->set.result);
}

static bool
process_text(MjPartResult *result, const MjMessage *message, MjPart *part, const MjRequest *request,
             GError **error)
{
    if (!mj_content_read(&result->content, part, error))
        return false;
    if (!set_text(result, request, error))
        return false;
    if (result->set.result == NULL || request->goal == MJ_GOAL_READ)
        return true;
    part->new_flowed = request->settings.style.shape == MJ_SHAPE_FLOWED;
    return mj_content_replace(&result->content, message, part, text_to_encode(result, request),
                              error);
}

MjPartResult
mj_process_part(const MjMessage *message, MjPart *part, const MjRequest *request)
{
    MjPartResult result = { .part = part };

    if (part->role == MJ_PART_BROKEN)
        g_set_error(&result.failure, MJ_ERROR, MJ_ERROR_UNDECODABLE, "a part is broken");
    else if (mj_part_has_text(part))
        process_text(&result, message, part, request, &result.failure);
    if (result.failure != NULL || !request->wants_texts)
        mj_part_result_drop_texts(&result);
    return result;
}
