#include "text/text.h"

#include "text/flowed.h"
#include "text/mend/mend.h"
#include "text/mend/stable.h"
#include "text/read/enclosure.h"
#include "text/read/patch.h"
#include "text/read/region.h"
#include "text/set/set.h"
#include "text/tidy/tidy.h"
#include "text/verify/verify.h"

void
mj_set_text_clear(MjSetText *outcome)
{
    mj_lines_clear(&outcome->lines);
    mj_string_clear(&outcome->result);
}

static void
keep_whole(MjSetText *outcome, const char *reason)
{
    mj_string_clear(&outcome->result);
    for (MjLine *line = outcome->lines.all; !mj_is_past_end(line); line++) {
        line->is_set = false;
        line->is_mended = false;
        line->reason = reason;
    }
}

/* Turns LINES from those of the input into those that a reader sees. Returns why the text must
 * stay whole, or NULL. */
static const char *
unflow_if_safe(MjLines *lines, MjTextFormat format, const MjStyle *style)
{
    const bool is_patch = mj_is_patch(lines, style->is_draft);

    /* What is only shown is never applied, so there just the diff itself is kept. */
    if (is_patch && !style->is_only_shown)
        return "holds a diff";
    if (!mj_format_is_flowed(format) && style->shape != MJ_SHAPE_FLOWED)
        return NULL;

    const bool has_armour = mj_holds_armour(lines);
    const bool changed = mj_unflow(lines, format, style);
    const bool becomes_flowed = style->shape == MJ_SHAPE_FLOWED && format == MJ_FORMAT_FIXED;

    /* Joining and stuffing stop neither for a diff, even one that a draft only quotes from, nor for
     * armour. And in a part that becomes flowed, the lines of armour would flow. */
    if (changed && (is_patch || mj_is_patch(lines, false)))
        return "holds a diff";
    return has_armour && (changed || becomes_flowed) ? mj_region_name(MJ_REGION_ARMOUR) : NULL;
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
is_improved(const MjLines *old_lines, const MjLines *new_lines, const MjStyle *style)
{
    bool was_joined = false;

    if (!mj_ranges_equal(mj_lines_from(old_lines, 0), mj_lines_from(new_lines, 0)))
        return true;
    for (const MjLine *line = old_lines->all; !mj_is_past_end(line); line++) {
        if (line->is_mended)
            return true;
        was_joined |= line->has_soft_breaks;
    }
    return was_joined && !mj_is_minimal(style, 0) && !any_wants_breaks_back(old_lines, style);
}

static bool
set_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error)
{
    return style->mend ? mj_set_mended_lines(lines, style, out, error)
                       : mj_set_lines(lines, style, out, error);
}

/* Writes LINES, among which are flowed paragraphs that were joined but not set. */
static GString *
write_with_breaks(const MjLines *lines, MjTextFormat format, const MjStyle *style, GError **error)
{
    g_auto(MjLines) broken = mj_lines_new(lines->count);
    g_auto(MjLines) new_lines = { 0 };

    mj_give_breaks_back(lines, format, style, &broken);
    if (style->shape == MJ_SHAPE_FLOWED)
        return mj_lines_write(&broken);
    /* The breaks are hard now, so a second run would judge these lines anew. This one does so
     * first. */
    return set_lines(&broken, style, &new_lines, error) ? mj_lines_write(&new_lines) : NULL;
}

static bool
set_and_write(MjSetText *outcome, MjTextFormat format, const MjStyle *style, GError **error)
{
    g_auto(MjLines) new_lines = { 0 };

    /* Only mending and flowed text need another look at the new lines. */
    if (!style->mend && !mj_format_is_flowed(format) && style->shape != MJ_SHAPE_FLOWED) {
        outcome->result = mj_set_and_write_lines(&outcome->lines, style, error);
        return outcome->result != NULL;
    }
    if (!set_lines(&outcome->lines, style, &new_lines, error))
        return false;
    if (!is_improved(&outcome->lines, &new_lines, style))
        return true;
    outcome->result = any_wants_breaks_back(&new_lines, style)
                          ? write_with_breaks(&new_lines, format, style, error)
                          : mj_lines_write(&new_lines);
    return outcome->result != NULL;
}

/* The self-check of what LINES were read from, which allows those that were mended to have risen.
 */
static bool
verify(const MjLines *lines, MjCheckedText input, MjCheckedText output, GError **error)
{
    g_autoptr(GArray) mended = g_array_new(TRUE, FALSE, sizeof(const char *));

    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (line->is_mended)
            g_array_append_val(mended, line->source.data);
    }
    input.mended = (const char *const *)mended->data;
    return mj_verify(input, output, error);
}

/* Tidying changes words, so the self-check is made on each side of it: here of what has been done
 * so far, and in mj_tidy_and_set() of what follows. */
static bool
tidy_set_and_write(MjSetText *outcome, MjCheckedText input, const MjStyle *style, GError **error)
{
    g_autoptr(GString) untidy = mj_lines_write(&outcome->lines);

    if (!verify(&outcome->lines, input, (MjCheckedText){ .text = mj_span_of_string(untidy) },
                error))
        return false;
    outcome->result = mj_tidy_and_set(&outcome->lines, style, error);
    return outcome->result != NULL;
}

static bool
run_passes(MjSetText *outcome, MjCheckedText input, const MjStyle *style, GError **error)
{
    if (!mj_lines_read(&outcome->lines, input.text, error))
        return false;

    const char *objection = unflow_if_safe(&outcome->lines, input.format, style);

    if (objection != NULL) {
        keep_whole(outcome, objection);
        return true;
    }
    if (style->mend)
        mj_mend(&outcome->lines, style);
    if (style->tidy ? !tidy_set_and_write(outcome, input, style, error)
                    : !set_and_write(outcome, input.format, style, error))
        return false;
    if (outcome->result != NULL && mj_span_equal(mj_span_of_string(outcome->result), input.text))
        mj_string_clear(&outcome->result);
    return true;
}

static bool
has_tear(MjSpan text, const MjStyle *style)
{
    g_auto(MjLines) lines = { 0 };
    g_autoptr(GArray) tears =
        mj_lines_read(&lines, text, NULL) ? mj_find_tears(&lines, style) : NULL;

    return tears != NULL && tears->len > 0;
}

static bool
any_is_held(const MjLines *lines)
{
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (line->is_held)
            return true;
    }
    return false;
}

/* Each block made from LINES has been proven stable as it stands. But a second run might first join
 * the lines of OUTPUT if that is flowed, or mend them, or not hold the blocks that this one held.
 * In a draft it might take a new line such as `at six: the bus` for the start of a pasted header.
 */
static bool
is_stable(const MjLines *lines, MjCheckedText output, const MjStyle *style)
{
    g_auto(MjSetText) second = { 0 };
    MjStyle same = *style;

    if (!mj_format_is_flowed(output.format) && !style->is_draft &&
        !(style->mend && any_is_held(lines)))
        return !style->mend || !has_tear(output.text, style);
    same.crlf = mj_span_ends(mj_span_first_line(output.text), "\r\n");
    return run_passes(&second, output, &same, NULL) && second.result == NULL;
}

bool
mj_set_text(MjSetText *outcome, MjSpan text, MjTextFormat format, const MjStyle *style,
            GError **error)
{
    const MjCheckedText input = { text, .format = format };

    if (!run_passes(outcome, input, style, error))
        return false;
    /* A tidied text has been checked already. */
    if (outcome->result == NULL || style->tidy)
        return true;

    /* Bare text has no type that could say that it is flowed. */
    const bool is_flowed = style->shape == MJ_SHAPE_FLOWED && format != MJ_FORMAT_BARE;
    const MjCheckedText output = { mj_span_of_string(outcome->result),
                                   .format = is_flowed ? MJ_FORMAT_FLOWED : MJ_FORMAT_BARE };

    if (!is_stable(&outcome->lines, output, style)) {
        keep_whole(outcome, MJ_WOULD_MISREAD);
        return true;
    }
    return verify(&outcome->lines, input, output, error);
}
