#include "text/reflow.h"

#include "text/flowed.h"
#include "text/patch.h"

void
mj_reflow_clear(MjReflow *reflow)
{
    mj_string_clear(&reflow->read);
    mj_string_clear(&reflow->result);
}

/* Returns NULL if TEXT can be formatted as it stands. */
static GString *
prepare(MjSpan text, MjSource source, bool soft, size_t *widest_joined)
{
    const MjUnflow how = { .delsp = source == MJ_SOURCE_FLOWED_DELSP, .keep_stuffing = soft };

    if (source == MJ_SOURCE_FLOWED || source == MJ_SOURCE_FLOWED_DELSP)
        return mj_unflow(text, how, widest_joined);
    return soft && source != MJ_SOURCE_DRAFT ? mj_stuff(text, source == MJ_SOURCE_FIXED) : NULL;
}

/* Joining and stuffing do not stop for a diff or for armour, so they must not start. */
static MjReason
find_fragile_content(MjSpan text)
{
    if (mj_holds_diff(text))
        return MJ_REASON_PATCH;
    return mj_span_has(text, "-----BEGIN ") ? MJ_REASON_ARMOUR : MJ_REASON_PROSE;
}

static void
keep_whole(MjReflow *reflow, MjSpan text, MjReason reason, GArray *verdicts)
{
    const MjVerdict verdict = { text, reason };

    mj_reflow_clear(reflow);
    if (verdicts != NULL)
        g_array_append_vals(g_array_set_size(verdicts, 0), &verdict, 1);
}

static bool
reflow_once(MjReflow *reflow, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
            GError **error)
{
    size_t widest_joined = 0;

    reflow->read = prepare(text, source, style->shape == MJ_SHAPE_FLOWED, &widest_joined);

    const MjSpan read = reflow->read != NULL ? mj_span_of_string(reflow->read) : text;
    const MjReason fragile = reflow->read != NULL && !mj_span_equal(read, text)
                                 ? find_fragile_content(text)
                                 : MJ_REASON_PROSE;

    if (fragile != MJ_REASON_PROSE) {
        keep_whole(reflow, text, fragile, verdicts);
        return true;
    }
    reflow->result = mj_format(read, style, verdicts, error);
    if (reflow->result == NULL)
        return false;

    /* Soft breaks are given up only for something better than overlong lines. */
    const MjSpan result = mj_span_of_string(reflow->result);
    const bool joining_suffices = widest_joined > 0 && widest_joined <= style->width;

    if (mj_span_equal(result, text) || (mj_span_equal(result, read) && !joining_suffices))
        mj_string_clear(&reflow->result);
    return true;
}

bool
mj_reflow(MjReflow *reflow, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
          GError **error)
{
    g_auto(MjReflow) proof = { 0 };

    if (!reflow_once(reflow, text, source, style, verdicts, error))
        return false;
    if (reflow->result == NULL || style->shape != MJ_SHAPE_FLOWED || source == MJ_SOURCE_BARE ||
        source == MJ_SOURCE_DRAFT)
        return true;

    /* The part will be labelled flowed, so a second run would join its lines first. */
    const MjSpan result = mj_span_of_string(reflow->result);
    MjStyle second = *style;

    second.crlf = mj_span_ends(mj_span_first_line(result), "\r\n");
    if (!reflow_once(&proof, result, MJ_SOURCE_FLOWED, &second, NULL, error))
        return false;
    if (proof.result != NULL)
        keep_whole(reflow, text, MJ_REASON_UNSTABLE, verdicts);
    return true;
}
