#include "engine/result.h"

void
mj_part_result_drop_texts(MjPartResult *result)
{
    mj_set_text_clear(&result->set);
    mj_content_clear(&result->content);
    *result = (MjPartResult){ result->part, .failure = result->failure };
}

static void
clear_part_result(void *element)
{
    MjPartResult *result = element;

    mj_part_result_drop_texts(result);
    g_clear_error(&result->failure);
}

MjResult
mj_result_start(MjGoal goal)
{
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(MjPartResult));

    g_array_set_clear_func(parts, clear_part_result);
    return (MjResult){ goal, .parts = parts };
}

void
mj_result_clear(MjResult *result)
{
    g_clear_pointer(&result->output, g_array_unref);
    g_clear_pointer(&result->parts, g_array_unref);
    g_clear_error(&result->refusal);
    g_clear_error(&result->omission);
    g_clear_error(&result->failure);
    mj_string_clear(&result->new_message);
    g_clear_pointer(&result->message, mj_message_free);
    mj_decoded_clear(&result->decoded_input);
    mj_string_clear(&result->original);
    mj_string_clear(&result->encoded_output);
}

const GError *
mj_result_warning(const MjResult *result)
{
    if (result->failure != NULL)
        return result->failure;
    if (result->refusal != NULL)
        return result->refusal;
    if (result->omission != NULL)
        return result->omission;
    for (size_t i = 0; i < result->parts->len; i++) {
        if (mj_result_part(result, i)->failure != NULL)
            return mj_result_part(result, i)->failure;
    }
    return NULL;
}
