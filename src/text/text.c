#include "text/text.h"

#include "text/flowed.h"
#include "text/mend/mend.h"
#include "text/mend/steady.h"
#include "text/read/enclosure.h"
#include "text/read/patch.h"
#include "text/read/region.h"
#include "text/set/set.h"
#include "text/tidy/tidy.h"
#include "text/verify/verify.h"

void
mj_set_text_clear(MjSetText *set)
{
    mj_lines_clear(&set->lines);
    mj_string_clear(&set->result);
}

static void
keep_whole(MjSetText *set, const char *reason)
{
    mj_string_clear(&set->result);
    for (MjLine *line = set->lines.all; !mj_is_past_end(line); line++) {
        line->is_set = false;
        line->is_mended = false;
        line->reason = reason;
    }
}

/* Turns LINES from those of the input into those that a reader sees. Returns why the text must
 * stay whole, or NULL. */
static const char *
unflow_if_safe(MjLines *lines, MjSource source, const MjStyle *style)
{
    const bool gains_label = style->shape == MJ_SHAPE_FLOWED && source == MJ_SOURCE_FIXED;
    const bool has_armour = mj_holds_armour(lines);
    const bool is_patch = mj_is_patch(lines, style->is_draft);

    /* What is only shown is never applied, so there just the diff itself is kept. */
    if (is_patch && !style->is_shown)
        return "holds a diff";

    const bool changed = mj_unflow(lines, source, style);

    if (changed && (is_patch || mj_is_patch(lines, false)))
        return "holds a diff";
    /* Joining and stuffing do not stop for armour, and a new label would make its lines flow. */
    return has_armour && (changed || gains_label) ? mj_region_name(MJ_REGION_ARMOUR) : NULL;
}

static bool
any_wants_breaks_back(const MjLines *lines, const MjStyle *style)
{
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (mj_wants_breaks_back(line, style))
            return true;
    }
    return false;
}

/* If no paragraph was set, a flowed text stays as it came, unless joining its lines was all that it
 * needed. Joining some and giving others their breaks back would gain nothing. */
static bool
is_improved(const MjLines *read, const MjLines *set, const MjStyle *style)
{
    bool was_joined = false;

    if (!mj_ranges_equal(mj_lines_from(read, 0), mj_lines_from(set, 0)))
        return true;
    for (const MjLine *line = read->all; !mj_is_past_end(line); line++) {
        if (line->is_mended)
            return true;
        was_joined |= line->has_soft_breaks;
    }
    return was_joined && !mj_is_minimal(style, 0) && !any_wants_breaks_back(read, style);
}

static bool
set_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error)
{
    return style->mend ? mj_set_lines_steadily(lines, style, out, error)
                       : mj_set_lines(lines, style, out, error);
}

/* Writes LINES, among which are flowed paragraphs that were joined but not set. */
static GString *
write_with_breaks(const MjLines *lines, MjSource source, const MjStyle *style, GError **error)
{
    g_auto(MjLines) broken = mj_lines_new(lines->count);
    g_auto(MjLines) set = { 0 };

    mj_give_breaks_back(lines, source, style, &broken);
    if (style->shape == MJ_SHAPE_FLOWED)
        return mj_lines_write(&broken);
    /* The breaks are hard now, so a second run would judge these lines anew. This one does so
     * first. */
    return set_lines(&broken, style, &set, error) ? mj_lines_write(&set) : NULL;
}

/* The self-check, which allows those of LINES to have risen that were mended. */
static bool
verify(const MjLines *lines, MjCheckedText before, MjCheckedText after, GError **error)
{
    g_autoptr(GArray) mended = g_array_new(TRUE, FALSE, sizeof(const char *));

    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (line->is_mended)
            g_array_append_val(mended, line->source.data);
    }
    before.mended = (const char *const *)mended->data;
    return mj_verify(before, after, error);
}

/* Tidying changes words, so the self-check is made on each side of it: here of what has been done
 * so far, and in mj_tidy_and_set() of what follows. */
static bool
finish_tidily(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GError **error)
{
    g_autoptr(GString) untidy = mj_lines_write(&set->lines);

    if (!verify(&set->lines, (MjCheckedText){ text, .source = source },
                (MjCheckedText){ .text = mj_span_of_string(untidy) }, error))
        return false;
    set->result = mj_tidy_and_set(&set->lines, style, error);
    if (set->result == NULL)
        return false;
    if (mj_span_equal(mj_span_of_string(set->result), text))
        mj_string_clear(&set->result);
    return true;
}

static bool
run_passes(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GError **error)
{
    g_auto(MjLines) result = { 0 };

    if (!mj_lines_read(&set->lines, text, error))
        return false;

    const char *objection = unflow_if_safe(&set->lines, source, style);

    if (objection != NULL) {
        keep_whole(set, objection);
        return true;
    }
    if (style->mend)
        mj_mend(&set->lines, style);
    if (style->tidy)
        return finish_tidily(set, text, source, style, error);
    if (!set_lines(&set->lines, style, &result, error))
        return false;
    if (!is_improved(&set->lines, &result, style))
        return true;
    set->result = any_wants_breaks_back(&result, style)
                      ? write_with_breaks(&result, source, style, error)
                      : mj_lines_write(&result);
    if (set->result == NULL)
        return false;
    if (mj_span_equal(mj_span_of_string(set->result), text))
        mj_string_clear(&set->result);
    return true;
}

/* The part will be labelled flowed, so a second run would join its lines first. */
static bool
reads_back_as_flowed(MjSpan result, const MjStyle *style)
{
    g_auto(MjSetText) second = { 0 };
    MjStyle same = *style;

    same.crlf = mj_span_ends(mj_span_first_line(result), "\r\n");
    return run_passes(&second, result, MJ_SOURCE_FLOWED, &same, NULL) && second.result == NULL;
}

static bool
would_be_mended(MjSpan result, const MjStyle *style)
{
    g_auto(MjLines) lines = { 0 };
    g_autoptr(GArray) tears =
        mj_lines_read(&lines, result, NULL) ? mj_find_tears(&lines, style) : NULL;

    return tears != NULL && tears->len > 0;
}

bool
mj_set_text(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style, GError **error)
{
    const bool has_label = style->shape == MJ_SHAPE_FLOWED && source != MJ_SOURCE_BARE;

    if (!run_passes(set, text, source, style, error))
        return false;
    if (set->result == NULL || style->tidy)
        return true;

    const MjSpan result = mj_span_of_string(set->result);

    if (has_label ? !reads_back_as_flowed(result, style)
                  : style->mend && would_be_mended(result, style)) {
        keep_whole(set, MJ_WOULD_MISREAD);
        return true;
    }
    return verify(
        &set->lines, (MjCheckedText){ text, .source = source },
        (MjCheckedText){ result, .source = has_label ? MJ_SOURCE_FLOWED : MJ_SOURCE_BARE }, error);
}
