/* result: all that the engine found in one input, and what it made of it.
 *
 * A result points into the input, and so must not outlive it.
 */
#pragma once

#include "engine/request.h"
#include "mail/content.h"
#include "text/text.h"

/* What became of one part of the message. */
typedef struct {
    const MjPart *part;
    GError *failure; /* why its text was passed over, or NULL */

    /* Only if the request wants texts, and the part has one that was not passed over. */
    MjContent content;
    MjSetText set; /* each line with its verdict, and the new text if there is one */
} MjPartResult;

typedef struct {
    MjGoal goal;
    GArray *output; /* MjSpan, in order; the input itself unless it is changed */
    bool changed;
    GArray *parts; /* MjPartResult, in the order of the input */

    /* The steps, in the order that they are taken. Each error is NULL unless its step failed. */
    bool was_skipped;  /* the settings say so; then no other step is taken */
    bool was_restored; /* the input was reversible, and the work started from its original */
    GError *refusal;   /* why it could not be restored */
    GError *omission;  /* why some of the input is in none of the parts */
    bool was_recorded; /* the output was made reversible */
    GError *failure;   /* why the changes to all parts were given up */

    /* The whole input and output in UTF-8, also if they are saved as UTF-16. The output is here
     * only if it was restored or recorded. */
    MjSpan old_message;
    GString *new_message;

    /* What the spans above lie in. */
    MjMessage *message;
    MjDecoded decoded_input;
    GString *original;
    GString *encoded_output;
} MjResult;

/* A result that has no parts and no output yet. */
MjResult mj_result_start(MjGoal goal);

/* RESULT may be zeroed. */
void mj_result_clear(MjResult *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjResult, mj_result_clear)

/* The chief reason why some text was passed over, or NULL. */
const GError *mj_result_warning(const MjResult *result);

void mj_part_result_drop_texts(MjPartResult *result);

static inline const MjPartResult *
mj_result_part(const MjResult *result, size_t index)
{
    return &g_array_index(result->parts, MjPartResult, index);
}

static inline bool
mj_part_has_text(const MjPart *part)
{
    return part->role == MJ_PART_TEXT && part->body.len > 0;
}

/* An array of MjSpan that has only BYTES. */
static inline GArray *
mj_spans_of(MjSpan bytes)
{
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(MjSpan)), &bytes, 1);
}
