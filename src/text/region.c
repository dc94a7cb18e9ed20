#include "text/region.h"

enum { FENCE_MARKS = 3, MAX_FENCE_TILDES = 5, MODE_DIGITS = 3, MAX_UNSURE_SIGNATURE_LINES = 20 };

/* RFC 3676, 4.3, asks for a final space, but many editors strip it. */
bool
mj_is_signature_separator(const MjLine *line)
{
    return mj_span_is(line->text, "--");
}

/* RFC 4880, 6.2, PEM and uuencode. */
static MjEnclosure
open_armour(const MjLine *line)
{
    const MjSpan mode = mj_span_skip(line->text, strlen("begin "));
    const size_t digits = mj_span_run(mode, "01234567");

    if (mj_span_starts(line->text, "-----BEGIN "))
        return (MjEnclosure){ "-----END ", line->depth, 0 };
    if (mj_span_starts(line->text, "begin ") && digits >= MODE_DIGITS &&
        digits <= MODE_DIGITS + 1 && mj_span_at(mode, digits) == ' ')
        return (MjEnclosure){ "end", line->depth, 0 };
    return (MjEnclosure){ 0 };
}

/* Markdown and the bug trackers' markup. A long row of tildes is a rule, not a fence. */
static MjEnclosure
open_fence(const MjLine *line)
{
    const size_t ticks = mj_span_run(line->text, "`");
    const size_t tildes = mj_span_run(line->text, "~");
    const bool lone_tag = mj_span_last(line->text) == '}' && mj_span_count(line->text, '{') == 1;

    if (ticks >= FENCE_MARKS && !mj_span_has_byte(mj_span_skip(line->text, ticks), '`'))
        return (MjEnclosure){ "```", line->depth, ticks };
    if (tildes >= FENCE_MARKS && tildes <= MAX_FENCE_TILDES &&
        !mj_span_has_byte(mj_span_skip(line->text, tildes), '~'))
        return (MjEnclosure){ "~~~", line->depth, tildes };
    if (lone_tag && mj_span_starts(line->text, "{code"))
        return (MjEnclosure){ "{code", line->depth, 0 };
    if (lone_tag && mj_span_starts(line->text, "{noformat"))
        return (MjEnclosure){ "{noformat", line->depth, 0 };
    return (MjEnclosure){ 0 };
}

/* Whether LINE lies in the enclosure. One that a quote cut short ends with the quote. */
static bool
step_enclosure(MjEnclosure *enclosure, const MjLine *line)
{
    if (enclosure->closer == NULL)
        return false;

    const bool inside = line->depth >= enclosure->depth || line->text.len == 0;
    const bool closes = line->depth == enclosure->depth &&
                        mj_span_starts(line->text, enclosure->closer) &&
                        mj_span_run(line->text, "`~") >= enclosure->shortest;

    if (closes || !inside)
        enclosure->closer = NULL;
    return inside;
}

/* A signature runs to the end of what its writer wrote: to the end of its quote, or to the
 * mail that is quoted or forwarded below it. A `>` or `|` inside it may be part of a drawing. */
static bool
ends_signature(const MjRegions *regions, const MjLine *line)
{
    if (line->text.len == 0)
        return regions->signature_lines_left == 0;
    if (line->depth == regions->signature_depth)
        return mj_span_starts(line->text, "From:");
    return line->depth < regions->signature_depth ||
           (regions->after_pause && !mj_span_has_byte(line->quote, '|'));
}

/* Without its space, the separator may only be a rule between two sections of a long text. */
static size_t
signature_reach(const MjLine *separator)
{
    return mj_span_has(separator->whole, "-- ") ? SIZE_MAX : MAX_UNSURE_SIGNATURE_LINES;
}

static bool
step_signature(MjRegions *regions, const MjLine *line)
{
    if (regions->in_signature && ends_signature(regions, line))
        regions->in_signature = false;
    if (!regions->in_signature && mj_is_signature_separator(line)) {
        regions->in_signature = true;
        regions->signature_depth = line->depth;
        regions->signature_lines_left = 0;
    }
    if (mj_is_signature_separator(line) && line->depth == regions->signature_depth)
        regions->signature_lines_left = MAX(regions->signature_lines_left, signature_reach(line));
    else if (regions->signature_lines_left > 0)
        regions->signature_lines_left--;
    regions->after_pause = line->text.len == 0 || mj_span_last(line->text) == ':';
    return regions->in_signature;
}

MjReason
mj_regions_step(MjRegions *regions, const MjLine *line)
{
    const bool may_open = mj_is_one_of(mj_span_at(line->text, 0), "-b`~{");

    if (step_enclosure(&regions->armour, line))
        return MJ_REASON_ARMOUR;
    if (may_open && (regions->armour = open_armour(line)).closer != NULL)
        return MJ_REASON_ARMOUR;
    if (step_enclosure(&regions->fence, line))
        return MJ_REASON_FENCE;
    if (may_open && (regions->fence = open_fence(line)).closer != NULL)
        return MJ_REASON_FENCE;
    return step_signature(regions, line) ? MJ_REASON_SIGNATURE : MJ_REASON_PROSE;
}
