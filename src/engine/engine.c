#include "engine/engine.h"

#include "engine/part.h"
#include "engine/survey.h"
#include "mail/amend.h"
#include "mail/reversible/record.h"
#include "mail/reversible/restore.h"
#include "mail/splice.h"

/* Takes FAILURE over. */
static void
give_up_changes(MjResult *result, GError *failure)
{
    result->changed = false;
    result->failure = failure;
}

static void
process_parts(MjResult *result, MjSpan bytes, const MjRequest *request)
{
    MjMessage *message = result->message = mj_message_new(bytes);

    mj_survey(message, request, &result->omission);
    for (size_t i = 0; i < message->parts->len; i++) {
        MjPart *part = mj_message_part(message, i);
        const MjPartResult part_result = mj_process_part(message, part, request);

        g_array_append_val(result->parts, part_result);
        result->changed |= part->new_body != NULL;
    }
    mj_amend_heads(message);
}

/* The field may never change who said what, so a message that gets one is not mended. */
static void
set_reversibly(MjResult *result, MjSpan bytes, const MjRequest *request)
{
    MjRequest unmended = *request;
    GError *failure = NULL;

    unmended.settings.style.mend = false;
    process_parts(result, bytes, &unmended);
    if (!result->changed)
        return;
    result->new_message = mj_record(result->message, request->form == MJ_FORM_MBOX, &failure);
    result->was_recorded = result->new_message != NULL;
    if (!result->was_recorded) {
        g_prefix_error(&failure, "left unchanged, since it cannot be made reversible: ");
        give_up_changes(result, failure);
    }
}

/* Gets the original of the message that INPUT starts with, followed by the rest of INPUT. */
static bool
restore(MjResult *result, MjSpan input, MjForm form)
{
    const size_t length = mj_message_length(input, form);

    result->original =
        mj_restore(mj_span_head(input, length), form == MJ_FORM_MBOX, &result->refusal);
    result->was_restored = result->original != NULL;
    if (result->was_restored)
        mj_span_append(result->original, mj_span_skip(input, length));
    else
        g_prefix_error(&result->refusal, "cannot be restored: ");
    return result->was_restored;
}

/* A reversible message is set from its original, and stays reversible whatever the settings say.
 * Its field fits only the body that it was written for. */
static void
process_reversible(MjResult *result, MjSpan input, const MjRequest *request)
{
    if (!restore(result, input, request->form))
        return;
    if (request->goal == MJ_GOAL_SET)
        set_reversibly(result, mj_span_of_string(result->original), request);
    /* If the original needs no setting, it is the output. If setting it failed, the input stays. */
    if (!result->changed && mj_result_warning(result) == NULL)
        result->new_message = g_steal_pointer(&result->original);
    result->changed = result->new_message != NULL &&
                      !mj_is_same_rewriting(input, mj_span_of_string(result->new_message));
}

static bool
is_reversible(MjSpan input, MjForm form)
{
    return mj_is_reversible(input) && mj_takes_as_message(input, form);
}

static void
set_input(MjResult *result, MjSpan input, const MjRequest *request)
{
    if (request->settings.skip)
        result->was_skipped = true;
    else if (is_reversible(input, request->form))
        process_reversible(result, input, request);
    else if (request->settings.reversible)
        set_reversibly(result, input, request);
    else
        process_parts(result, input, request);
}

static void
restore_input(MjResult *result, MjSpan input, const MjRequest *request)
{
    if (is_reversible(input, request->form))
        process_reversible(result, input, request);
    mj_check_one_message(input, mj_message_length(input, request->form), &result->omission);
}

static GArray *
new_output(const MjResult *result)
{
    if (result->encoded_output != NULL)
        return mj_spans_of(mj_span_of_string(result->encoded_output));
    if (result->new_message != NULL)
        return mj_spans_of(mj_span_of_string(result->new_message));
    return mj_splice(result->message);
}

/* Gives the output the encoding and line ends that an editor saved the input with. */
static void
encode_output(MjResult *result)
{
    g_autoptr(GArray) output = new_output(result);
    GError *failure = NULL;

    result->encoded_output = mj_charset_encode(&result->decoded_input, mj_join(output), &failure);
    if (result->encoded_output == NULL)
        give_up_changes(result, failure);
}

MjResult
mj_process(MjSpan input, const MjRequest *request)
{
    MjResult result = mj_result_start(request->goal);
    const bool is_encoded = mj_decode_saved_message(&result.decoded_input, input);

    result.old_message = is_encoded ? result.decoded_input.text : input;
    switch (request->goal) {
    case MJ_GOAL_SET:
        set_input(&result, result.old_message, request);
        break;
    case MJ_GOAL_RESTORE:
        restore_input(&result, result.old_message, request);
        break;
    case MJ_GOAL_READ:
        process_parts(&result, result.old_message, request);
        break;
    }
    if (result.changed && is_encoded)
        encode_output(&result);
    result.output = result.changed ? new_output(&result) : mj_spans_of(input);
    return result;
}
