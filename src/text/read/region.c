#include "text/read/region.h"

#include "text/read/enclosure.h"
#include "text/read/forward.h"
#include "text/read/patch.h"
#include "text/unicode.h"

enum { MAX_UNSURE_SIGNATURE_LINES = 20, MAX_TORN_BYTES = 24, MAX_TORN_GAPS = 2, CONTEXT_LINES = 3 };

/* What is open at the present line. Each step_ function below takes the lines in turn, and says
 * whether the line lies in its kind of region. */
typedef struct {
    MjEnclosure armour, fence;
    bool in_signature, in_header, in_diff, in_shortlog;
    size_t signature_depth;
    size_t signature_lines_left; /* after these, a blank line ends it */
    size_t attribution_lines_left;
    size_t forwards, forward_depth;
    const MjLine *hunk_header; /* of the last quoted or indented hunk, or NULL */
    const MjLine *above;       /* empty above the first line */
} Regions;

/* RFC 3676, 4.3, asks for a final space, but many editors strip it. */
bool
mj_is_signature_separator(const MjLine *line)
{
    return mj_span_is(line->text, "--");
}

/* A signature runs to the end of what its writer wrote: to the end of its quote, or to the
 * mail that is quoted below it. A `>` or `|` inside it may be part of a drawing. */
static bool
ends_signature(const Regions *regions, const MjLine *line)
{
    if (line->text.len == 0)
        return regions->signature_lines_left == 0;

    const MjSpan above = regions->above->text;
    const bool may_start_quote = above.len == 0 || mj_span_last(above) == ':';

    return line->depth < regions->signature_depth ||
           (line->depth > regions->signature_depth && may_start_quote &&
            !mj_span_has_byte(line->quote, '|'));
}

/* Without its space, the separator may only be a rule between two sections of a long text. */
static size_t
signature_reach(const MjLine *separator)
{
    return mj_span_has(separator->whole, "-- ") ? SIZE_MAX : MAX_UNSURE_SIGNATURE_LINES;
}

static bool
step_signature(Regions *regions, const MjLine *line)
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
step_header(Regions *regions, const MjLine *line)
{
    if (regions->in_signature && line->depth == regions->signature_depth &&
        (mj_span_starts(line->text, "From:") || mj_starts_wrapped_header(line))) {
        regions->in_signature = false;
        regions->in_header = true;
    }
    regions->in_header &= line->text.len > 0 && line->depth == regions->signature_depth &&
                          !mj_is_signature_separator(line);
    return regions->in_header;
}

/* So does the attribution of an earlier message that is not quoted. */
static bool
step_attribution(Regions *regions, const MjLine *line)
{
    if (regions->in_signature && line->depth == regions->signature_depth) {
        regions->attribution_lines_left = mj_attribution_length(line);
        regions->in_signature = regions->attribution_lines_left == 0;
    }
    if (regions->attribution_lines_left == 0)
        return false;
    regions->attribution_lines_left--;
    return true;
}

/* Most mailers mark no end, and then all the rest is forwarded. */
static bool
step_forward(Regions *regions, const MjLine *line)
{
    if (line->depth < regions->forward_depth && line->text.len > 0)
        regions->forwards = 0;
    if (regions->forwards == 0) {
        regions->forward_depth = line->depth;
        regions->forwards = mj_starts_forward(line) || mj_starts_header_block(line);
        return regions->forwards > 0;
    }
    if (line->depth != regions->forward_depth || !mj_is_mutt_title(line))
        return true;
    /* Mutt closes each forward that it opens, and opens it with the sender's address. */
    if (!mj_starts_forward(line))
        regions->forwards--;
    else if (mj_span_has_byte(line->text, '@'))
        regions->forwards++;
    return true;
}

/* Whether a changed line follows LINE as closely as it follows a hunk's context. */
static bool
leads_to_change(const MjLine *line)
{
    for (int i = 0; i < CONTEXT_LINES && line->text.len > 0; i++) {
        line++;
        if (mj_is_one_of(mj_span_at(line->whole, 0), "+-") &&
            !mj_is_one_of(mj_span_at(line->whole, 1), " -\r\n"))
            return true;
    }
    return false;
}

/* An editor may have stripped the space before a line of context, and so made a blank line of it.
 * Only what follows one ends a diff. */
static bool
step_diff(Regions *regions, const MjLine *line)
{
    if (regions->above->text.len == 0 &&
        !mj_is_one_of(mj_span_at(line->whole, 0), " \t\r\n+-\\!<") && regions->in_diff &&
        !leads_to_change(line))
        regions->in_diff = false;
    regions->in_diff |= mj_starts_diff(line);
    return regions->in_diff;
}

/* A shortlog has a writer's name, and below it the indented subjects. */
static bool
step_changes(Regions *regions, const MjLine *line)
{
    const bool is_subject = line->text.len > 0 && mj_is_blank(line->whole.data[0]);

    regions->in_shortlog = (regions->in_shortlog && is_subject) || mj_starts_shortlog(line);
    return regions->in_shortlog || mj_is_diffstat(line);
}

/* Emacs marks an attachment with `<#part …>`, and git send-email drops its own `GIT:` lines. */
static bool
is_mailer_markup(const MjLine *line)
{
    return mj_span_starts(line->whole, "<#") || mj_span_starts(line->whole, "GIT:");
}

static bool
looks_blank(MjSpan text)
{
    while (mj_is_blank(mj_span_at(text, 0)) ||
           (mj_first_char(text) > G_MAXINT8 && g_unichar_isspace(mj_first_char(text))))
        text = mj_without_first_char(text);
    return text.len == 0;
}

/* On one line `jd>yes` is a word. On two in a row it is a quote, as `Jürgen> yes` is on one. */
static bool
is_unsettable_quote(const MjLine *above, const MjLine *line)
{
    const MjSpan mark = mj_span_head(line->text, mj_lookalike_mark_length(line->text));

    return mark.len > 0 && (mj_has_rare_mark(line->text) ||
                            mj_span_equal(mark, mj_span_head(above->text, mark.len)) ||
                            mj_span_equal(mark, mj_span_head(line[1].text, mark.len)));
}

static MjRegion
find_region(Regions *regions, const MjLine *line, const MjStyle *style)
{
    const bool is_unfenced = regions->fence.closer == NULL;
    /* Any other text that holds a diff is left whole. */
    const bool may_hold_patch = is_unfenced && (style->is_draft || style->is_shown);

    if (mj_step_armour(&regions->armour, line))
        return MJ_REGION_ARMOUR;
    if (style->is_draft && is_unfenced && step_forward(regions, line))
        return MJ_REGION_FORWARDED;
    if (may_hold_patch && step_diff(regions, line))
        return MJ_REGION_DIFF;
    if (may_hold_patch && step_changes(regions, line))
        return MJ_REGION_CHANGES;
    if (style->is_draft && is_mailer_markup(line))
        return MJ_REGION_MARKUP;
    if (mj_step_fence(&regions->fence, line))
        return MJ_REGION_FENCE;
    if (!style->force && (step_header(regions, line) || step_attribution(regions, line)))
        return MJ_REGION_HEADER;
    if (style->force ? mj_is_signature_separator(line) : step_signature(regions, line))
        return MJ_REGION_SIGNATURE;
    if (is_unsettable_quote(regions->above, line))
        return MJ_REGION_KEPT_QUOTE;
    return looks_blank(line->text) ? MJ_REGION_BLANK : MJ_REGION_NONE;
}

/* A word or two between two lines of a deeper quote: the end of the line ABOVE, wrapped by a mailer
 * that knew nothing of quoting, or else a very short reply. Without `mend`, or where mend/ was in
 * doubt, such a line is kept. */
static bool
looks_torn(const MjLine *above, const MjLine *line)
{
    return above->region == MJ_REGION_NONE && line->region == MJ_REGION_NONE &&
           line->depth < above->depth && line[1].depth == above->depth &&
           line->text.len <= MAX_TORN_BYTES && mj_span_count(line->text, ' ') <= MAX_TORN_GAPS &&
           g_ascii_islower(line->text.data[0]);
}

void
mj_find_regions(MjLines *lines, const MjStyle *style)
{
    Regions regions = { .above = &lines->all[lines->count] };

    for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        line->region = find_region(&regions, line, style);
        if (style->quotes == MJ_QUOTES_KEEP && line->depth > 0 && line->region != MJ_REGION_ARMOUR)
            line->region = MJ_REGION_KEPT_QUOTE;
        if (!style->force && looks_torn(regions.above, line))
            line->region = MJ_REGION_MAYBE_TORN;
        line->in_hunk = regions.hunk_header != NULL && regions.hunk_header->depth == line->depth;
        if (!mj_region_is_untouchable(line->region) && mj_is_diff_header(line->text))
            regions.hunk_header = line;
        regions.above = line;
    }
}

bool
mj_region_is_untouchable(MjRegion region)
{
    return region != MJ_REGION_NONE && region != MJ_REGION_BLANK &&
           region != MJ_REGION_MAYBE_TORN && region != MJ_REGION_SIGNATURE &&
           region != MJ_REGION_HEADER;
}

const char *
mj_region_name(MjRegion region)
{
    static const char *const names[] = {
        [MJ_REGION_BLANK] = "blank",
        [MJ_REGION_SIGNATURE] = "signature",
        [MJ_REGION_HEADER] = "header",
        [MJ_REGION_FENCE] = "fenced",
        [MJ_REGION_MAYBE_TORN] = "torn quote",
        [MJ_REGION_ARMOUR] = "armour",
        [MJ_REGION_DIFF] = "diff hunk",
        [MJ_REGION_FORWARDED] = "forwarded",
        [MJ_REGION_KEPT_QUOTE] = "quoted",
        [MJ_REGION_MARKUP] = "for the mailer",
        [MJ_REGION_CHANGES] = "list of changes",
    };

    return names[region];
}
