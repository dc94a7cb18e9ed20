#include "text/read/region.h"

#include "base/unicode.h"
#include "text/read/forward.h"
#include "text/read/patch.h"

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
    const MjSpan label = mj_span_skip(line->text, strlen("-----BEGIN "));
    const size_t indent = MAX(mj_line_indent(line).len, line->depth > 0);

    if (mj_span_starts(line->text, "-----BEGIN PGP SIGNED MESSAGE"))
        return (MjEnclosure){ "-----END ", mj_span_of("PGP SIGNATURE"), line->depth, indent, 0 };
    if (mj_span_starts(line->text, "-----BEGIN "))
        return (MjEnclosure){ "-----END ",
                              mj_span_between(label.data, mj_span_find(label, "--").data),
                              line->depth, indent, 0 };
    if (mj_span_starts(line->text, "begin ") && digits >= MODE_DIGITS &&
        digits <= MODE_DIGITS + 1 && mj_span_at(mode, digits) == ' ')
        return (MjEnclosure){ "end", mj_span_of(""), line->depth, indent, 0 };
    return (MjEnclosure){ 0 };
}

bool
mj_holds_armour(MjSpan text)
{
    for (MjLine line; (line = mj_line_take(&text)).whole.len > 0;) {
        if (open_armour(&line).closer != NULL)
            return true;
    }
    return false;
}

/* Markdown and the bug trackers' markup. A long row of tildes is a rule, not a fence. */
static MjEnclosure
open_fence(const MjLine *line)
{
    const size_t ticks = mj_span_run(line->text, "`");
    const size_t tildes = mj_span_run(line->text, "~");
    const bool lone_tag = mj_span_last(line->text) == '}' && mj_span_count(line->text, '{') == 1;
    MjEnclosure fence = { .depth = line->depth, .indent = SIZE_MAX, .shortest = ticks + tildes };

    if (ticks >= FENCE_MARKS && !mj_span_has_byte(mj_span_skip(line->text, ticks), '`'))
        fence.closer = "```";
    if (tildes >= FENCE_MARKS && tildes <= MAX_FENCE_TILDES &&
        !mj_span_has_byte(mj_span_skip(line->text, tildes), '~'))
        fence.closer = "~~~";
    if (lone_tag && mj_span_starts(line->text, "{code"))
        fence.closer = "{code";
    if (lone_tag && mj_span_starts(line->text, "{noformat"))
        fence.closer = "{noformat";
    return fence;
}

/* Whether LINE lies in the enclosure. One that a quote cut short ends with the quote. */
static bool
step_enclosure(MjEnclosure *enclosure, const MjLine *line)
{
    if (enclosure->closer == NULL)
        return false;

    const bool inside = line->depth >= enclosure->depth || line->text.len == 0;
    const MjSpan label = mj_span_skip(line->text, strlen(enclosure->closer));
    const bool closes =
        line->depth == enclosure->depth && mj_line_indent(line).len <= enclosure->indent &&
        mj_span_equal(mj_span_head(label, enclosure->label.len), enclosure->label) &&
        mj_span_starts(line->text, enclosure->closer) &&
        mj_span_run(line->text, "`~") >= enclosure->shortest;

    if (closes || !inside)
        enclosure->closer = NULL;
    return inside;
}

/* A signature runs to the end of what its writer wrote: to the end of its quote, or to the
 * mail that is quoted below it. A `>` or `|` inside it may be part of a drawing. */
static bool
ends_signature(const MjRegions *regions, const MjLine *line)
{
    if (line->text.len == 0)
        return regions->signature_lines_left == 0;
    return line->depth < regions->signature_depth ||
           (line->depth > regions->signature_depth &&
            (regions->after_blank || regions->after_colon) && !mj_span_has_byte(line->quote, '|'));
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
    return regions->in_signature;
}

/* The header of a forwarded message ends a signature too. */
static bool
step_header(MjRegions *regions, const MjLine *line, MjSpan ahead)
{
    if (regions->in_signature && line->depth == regions->signature_depth &&
        (mj_span_starts(line->text, "From:") || mj_starts_header_block(ahead))) {
        regions->in_signature = false;
        regions->in_header = true;
    }
    regions->in_header &= line->text.len > 0 && line->depth == regions->signature_depth &&
                          !mj_is_signature_separator(line);
    return regions->in_header;
}

/* Most mailers mark no end, and then all the rest is forwarded. */
static bool
step_forward(MjRegions *regions, const MjLine *line, MjSpan ahead)
{
    if (line->depth < regions->forward_depth && line->text.len > 0)
        regions->forwards = 0;
    if (regions->forwards == 0) {
        regions->forward_depth = line->depth;
        regions->forwards = mj_starts_forward(ahead) || mj_starts_header_block(ahead);
        return regions->forwards > 0;
    }
    if (line->depth == regions->forward_depth && mj_ends_forward(line))
        regions->forwards = mj_starts_forward(ahead)
                                ? regions->forwards + mj_span_has_byte(line->text, '@')
                                : regions->forwards - 1;
    return true;
}

/* An editor may have stripped a blank line of context, so only what follows one ends a diff. */
static bool
step_diff(MjRegions *regions, const MjLine *line, MjSpan ahead)
{
    if (regions->after_blank && !mj_is_one_of(mj_span_at(line->whole, 0), " \t\r\n+-\\"))
        regions->in_diff = false;
    regions->in_diff |= mj_starts_diff(ahead);
    return regions->in_diff;
}

static bool
looks_blank(MjSpan text)
{
    while (mj_is_blank(mj_span_at(text, 0)) ||
           (mj_first_char(text) > G_MAXINT8 && g_unichar_isspace(mj_first_char(text))))
        text = mj_without_first_char(text);
    return text.len == 0;
}

static MjRegion
find_region(MjRegions *regions, const MjLine *line, MjSpan ahead, const MjStyle *style)
{
    const bool may_open = mj_is_one_of(mj_span_at(line->text, 0), "-b`~{");

    if (step_enclosure(&regions->armour, line) ||
        (may_open && (regions->armour = open_armour(line)).closer != NULL))
        return MJ_REGION_ARMOUR;
    if (style->is_draft && regions->fence.closer == NULL && step_forward(regions, line, ahead))
        return MJ_REGION_FORWARDED;
    if (style->is_draft && regions->fence.closer == NULL && step_diff(regions, line, ahead))
        return MJ_REGION_DIFF;
    if (step_enclosure(&regions->fence, line) ||
        (may_open && (regions->fence = open_fence(line)).closer != NULL))
        return MJ_REGION_FENCE;
    if (!style->force && step_header(regions, line, ahead))
        return MJ_REGION_HEADER;
    if (style->force ? mj_is_signature_separator(line) : step_signature(regions, line))
        return MJ_REGION_SIGNATURE;
    return looks_blank(line->text) ? MJ_REGION_BLANK : MJ_REGION_NONE;
}

MjRegion
mj_regions_step(MjRegions *regions, const MjLine *line, MjSpan ahead, const MjStyle *style)
{
    const MjRegion region = find_region(regions, line, ahead, style);

    regions->after_blank = line->text.len == 0;
    regions->after_colon = mj_span_last(line->text) == ':';
    return style->keep_quotes && line->depth > 0 && region != MJ_REGION_ARMOUR ? MJ_REGION_QUOTE
                                                                               : region;
}

const char *
mj_region_name(MjRegion region)
{
    static const char *const names[] = {
        [MJ_REGION_BLANK] = "blank",      [MJ_REGION_SIGNATURE] = "signature",
        [MJ_REGION_HEADER] = "header",    [MJ_REGION_FENCE] = "fenced",
        [MJ_REGION_SPILL] = "torn quote", [MJ_REGION_ARMOUR] = "armour",
        [MJ_REGION_DIFF] = "diff hunk",   [MJ_REGION_FORWARDED] = "forwarded",
        [MJ_REGION_QUOTE] = "quoted",
    };

    return names[region];
}
