#include "text/text.h"

#include "text/read/patch.h"
#include "text/read/region.h"
#include "text/rewrite.h"
#include "text/verify.h"

void
mj_set_text_clear(MjSetText *set)
{
    mj_string_clear(&set->read);
    mj_string_clear(&set->result);
}

static bool
keep_whole(MjSetText *set, MjSpan text, const char *reason, GArray *verdicts)
{
    mj_set_text_clear(set);
    if (verdicts != NULL)
        mj_note_verdict(g_array_set_size(verdicts, 0), (MjVerdict){ text, false, reason });
    return true;
}

/* Joining and stuffing do not stop for armour, and a new label would make its lines flow. */
static bool
would_harm_armour(MjSpan text, MjSpan read, MjSource source, const MjStyle *style)
{
    const bool gains_label = style->shape == MJ_SHAPE_FLOWED && source == MJ_SOURCE_FIXED;

    return (gains_label || !mj_span_equal(read, text)) && mj_holds_armour(text);
}

static bool
set_fixed(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
          GError **error)
{
    /* A mailer stuffs a draft when it sends it. */
    if (style->shape == MJ_SHAPE_FLOWED && !style->is_draft)
        set->read = mj_stuff(text, source == MJ_SOURCE_FIXED);

    const MjSpan read = set->read != NULL ? mj_span_of_string(set->read) : text;

    if (would_harm_armour(text, read, source, style))
        return keep_whole(set, text, mj_region_name(MJ_REGION_ARMOUR), verdicts);
    if ((set->result = mj_rewrite(read, style, verdicts, error)) == NULL)
        return false;
    if (mj_span_equal(mj_span_of_string(set->result), read))
        mj_string_clear(&set->result);
    return true;
}

/* What was not set gets its line breaks back. If those are hard now, a second run would see
 * other lines than this one did, so they are read once more. */
static bool
refold(MjSetText *set, const MjUnflowed *unflowed, const MjStyle *style, GError **error)
{
    g_autoptr(GString) folded = mj_refold(mj_span_of_string(set->result), unflowed);

    if (folded == NULL)
        return true;
    mj_string_clear(&set->result);
    set->result = style->shape == MJ_SHAPE_FLOWED
                      ? g_steal_pointer(&folded)
                      : mj_rewrite(mj_span_of_string(folded), style, NULL, error);
    return set->result != NULL;
}

static bool
set_flowed(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
           GError **error)
{
    g_auto(MjUnflowed) unflowed = mj_unflow(text, source, style);

    set->read = g_steal_pointer(&unflowed.text);

    const MjSpan read = mj_span_of_string(set->read);

    if (would_harm_armour(text, read, source, style))
        return keep_whole(set, text, mj_region_name(MJ_REGION_ARMOUR), verdicts);
    if (mj_is_patch(read, false))
        return keep_whole(set, text, "holds a diff", verdicts);
    if ((set->result = mj_rewrite(read, style, verdicts, error)) == NULL)
        return false;

    /* Soft breaks are given up only for something better. */
    const bool joining_suffices = unflowed.has_joins && g_hash_table_size(unflowed.folds) == 0;

    if (mj_span_equal(mj_span_of_string(set->result), read) && !joining_suffices)
        mj_string_clear(&set->result);
    else if (!refold(set, &unflowed, style, error))
        return false;
    if (set->result != NULL && mj_span_equal(mj_span_of_string(set->result), text))
        mj_string_clear(&set->result);
    return true;
}

/* The part will be labelled flowed, so a second run would join its lines first. */
static bool
reads_back_as_flowed(MjSpan result, const MjStyle *style)
{
    g_auto(MjSetText) proof = { 0 };
    MjStyle second = *style;

    second.crlf = mj_span_ends(mj_span_first_line(result), "\r\n");
    return set_flowed(&proof, result, MJ_SOURCE_FLOWED, &second, NULL, NULL) &&
           proof.result == NULL;
}

bool
mj_set_text(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GArray *verdicts,
            GError **error)
{
    const bool gets_label = style->shape == MJ_SHAPE_FLOWED && source != MJ_SOURCE_BARE;

    if (mj_is_patch(text, style->is_draft))
        return keep_whole(set, text, "holds a diff", verdicts);
    if (!(mj_source_is_flowed(source) ? set_flowed : set_fixed)(set, text, source, style, verdicts,
                                                                error))
        return false;
    if (set->result == NULL)
        return true;

    const MjSpan result = mj_span_of_string(set->result);

    if (gets_label && !reads_back_as_flowed(result, style))
        return keep_whole(set, text, "would misread", verdicts);
    if (mj_verify(text, source, result, gets_label ? MJ_SOURCE_FLOWED : MJ_SOURCE_BARE, error))
        return true;
    mj_string_clear(&set->result);
    return false;
}
