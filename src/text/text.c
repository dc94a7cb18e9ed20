#include "text/text.h"

#include "text/read/patch.h"
#include "text/read/region.h"
#include "text/verify.h"

typedef struct {
    MjSpan text;
    MjSource source;
    MjStyle style;
    GArray *verdicts;
} Job;

void
mj_set_text_clear(MjSetText *set)
{
    mj_unflowed_clear(&set->read);
    mj_string_clear(&set->result);
}

static bool
keep_whole(MjSetText *set, const Job *job, const char *reason)
{
    mj_string_clear(&set->result);
    if (job->verdicts != NULL)
        mj_note_verdict(g_array_set_size(job->verdicts, 0), job->text, false, reason);
    return true;
}

/* What was not set gets its line breaks back. If those are hard now, a second run would see
 * other lines than this one did, so they are read once more. */
static bool
refold(MjSetText *set, const MjStyle *style, GError **error)
{
    g_autoptr(GString) folded = mj_refold(mj_span_of_string(set->result), &set->read);

    if (folded == NULL)
        return true;
    mj_string_clear(&set->result);
    set->result = style->shape == MJ_SHAPE_FLOWED
                      ? g_steal_pointer(&folded)
                      : mj_rewrite(mj_span_of_string(folded), style, NULL, error);
    return set->result != NULL;
}

static bool
set_unchecked(MjSetText *set, const Job *job, GError **error)
{
    set->read = mj_unflow(job->text, job->source, &job->style);

    const MjSpan read = set->read.text != NULL ? mj_span_of_string(set->read.text) : job->text;
    const bool is_altered = set->read.text != NULL && !mj_span_equal(read, job->text);
    const bool gains_label = job->style.shape == MJ_SHAPE_FLOWED && job->source == MJ_SOURCE_FIXED;

    if (mj_is_patch(job->text, job->style.is_draft) || (is_altered && mj_is_patch(read, false)))
        return keep_whole(set, job, "holds a diff");
    if (set->read.makes_quote)
        return keep_whole(set, job, "would misread");
    /* Joining and stuffing do not stop for armour, and a new label would make its lines flow. */
    if ((is_altered || gains_label) && mj_holds_armour(job->text))
        return keep_whole(set, job, mj_region_name(MJ_REGION_ARMOUR));
    if ((set->result = mj_rewrite(read, &job->style, job->verdicts, error)) == NULL)
        return false;

    /* Soft breaks are given up only for something better. */
    const bool is_better =
        set->read.is_better || !mj_span_equal(mj_span_of_string(set->result), read);

    if (is_better && !refold(set, &job->style, error))
        return false;
    if (!is_better || mj_span_equal(mj_span_of_string(set->result), job->text))
        mj_string_clear(&set->result);
    return true;
}

/* The part will be labelled flowed, so a second run would join its lines first. */
static bool
reads_back_as_flowed(MjSpan result, const MjStyle *style)
{
    g_auto(MjSetText) proof = { 0 };
    Job second = { result, MJ_SOURCE_FLOWED, *style, NULL };

    second.style.crlf = mj_span_ends(mj_span_first_line(result), "\r\n");
    return set_unchecked(&proof, &second, NULL) && proof.result == NULL;
}

bool
mj_set_text(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
            GError **error)
{
    const Job job = { text, source, *style, verdicts };
    const bool has_label = style->shape == MJ_SHAPE_FLOWED && source != MJ_SOURCE_BARE;

    if (!set_unchecked(set, &job, error))
        return false;
    if (set->result == NULL)
        return true;

    const MjSpan result = mj_span_of_string(set->result);

    if (has_label && !reads_back_as_flowed(result, style))
        return keep_whole(set, &job, "would misread");
    return mj_verify(text, source, result, has_label ? MJ_SOURCE_FLOWED : MJ_SOURCE_BARE, error);
}
