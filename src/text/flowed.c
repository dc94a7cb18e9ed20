#include "text/flowed.h"

#include "text/read/region.h"
#include "text/read/syntax.h"
#include "text/spaceless.h"

/* A command is more use whole, even if it is somewhat too wide. */
enum { WIDEST_COMMAND = 100 };

/* A line as RFC 3676 reads it, for which only `>` with nothing between makes a quote. */
typedef struct {
    size_t depth;
    MjSpan lead; /* the quote marks and the stuffed space */
    MjSpan content;
    MjSpan ending;
} FlowedLine;

static FlowedLine
read_flowed(MjSpan whole)
{
    const MjSpan bare = mj_span_chomp(whole);
    const size_t depth = mj_span_run(bare, ">");
    const size_t lead = depth + (mj_span_at(bare, depth) == ' ');

    return (FlowedLine){ depth, mj_span_head(bare, lead), mj_span_skip(bare, lead),
                         mj_span_skip(whole, bare.len) };
}

/* 4.3 and 4.5: neither a signature separator nor a change of depth is flowed over. Careless
 * senders also leave a space before a blank line, or after a quote that is not spelt `>>`. */
static bool
flows_into(const MjLine *above, const MjLine *below)
{
    const FlowedLine line = read_flowed(above->whole);
    const FlowedLine next = read_flowed(below->whole);

    return mj_span_last(line.content) == ' ' && next.depth == line.depth &&
           mj_span_trim(line.content).len > 0 && mj_span_trim(next.content).len > 0 &&
           !mj_span_is(line.content, "-- ") && !mj_span_is(next.content, "-- ") &&
           mj_quote_mark_length(mj_span_trim(line.content)) == 0;
}

/* Without a space in front, such a line would be a quote, a signature separator or the start of
 * the next message. */
static bool
needs_stuffing(MjSpan content)
{
    return mj_span_at(content, 0) == '>' || mj_span_starts(content, "From ") ||
           mj_span_is(mj_span_trim(content), "--");
}

/* A break can stay where it stands for a space, and where no line then starts with syntax. */
static bool
can_break(MjSpan above, MjSpan below)
{
    below = mj_span_skip(below, mj_indent_length(below));
    return mj_span_last(above) == ' ' && mj_span_last(mj_span_trim(above)) != '\r' &&
           !mj_joins_tightly(mj_span_trim(above), below) &&
           !mj_is_border(mj_span_trim(above), below) && !mj_starts_hard_syntax(below);
}

/* How the lines of a flowed paragraph are put together. */
typedef struct {
    bool delsp;
    bool stays_flowed;
    bool keeps_breaks;
} Joining;

static void
drop_final_blanks(GString *out)
{
    g_string_truncate(out, (size_t)(mj_span_end(mj_span_trim(mj_span_of_string(out))) - out->str));
}

/* OUT ends with the content of the line ABOVE. */
static void
append_continuation(GString *out, const FlowedLine *above, const FlowedLine *line, Joining how)
{
    if (how.delsp)
        g_string_truncate(out, out->len - 1);

    const MjSpan so_far = mj_span_of_string(out);
    /* Some mailers indent the lines of a paragraph, and flow them too. */
    const size_t indent = mj_span_last(so_far) == ' ' ? mj_indent_length(line->content) : 0;

    if (!how.keeps_breaks || !can_break(so_far, line->content)) {
        mj_span_append(out, mj_span_skip(line->content, indent));
        return;
    }
    if (!how.stays_flowed)
        drop_final_blanks(out);
    mj_span_append(out, above->ending);
    if (line->depth > 0 || how.stays_flowed)
        mj_span_append(out, line->lead);
    mj_span_append(out, line->content);
}

/* Fills OUT with SOURCE, whose lines each flow into the next. */
static void
join_paragraph(GString *out, MjSpan source, Joining how)
{
    FlowedLine line = read_flowed(mj_span_take_line(&source));
    const bool is_unstuffed = line.depth == 0 && line.lead.len > 0 && !how.stays_flowed;

    g_string_truncate(out, 0);
    if (!is_unstuffed)
        mj_span_append(out, line.lead);
    mj_span_append(out, line.content);
    while (source.len > 0) {
        const FlowedLine next = read_flowed(mj_span_take_line(&source));

        append_continuation(out, &line, &next, how);
        line = next;
    }
    if (is_unstuffed && needs_stuffing(mj_span_of_string(out)))
        g_string_prepend_c(out, ' ');
    mj_span_append(out, line.ending);
}

static bool
join_paragraphs(MjLines *lines, Joining how)
{
    g_autoptr(GString) joined = g_string_new(NULL);
    size_t count = 0;
    bool changed = false;

    for (const MjLine *first = lines->all, *last; !mj_is_past_end(first); first = last + 1) {
        MjLine line = *first;

        for (last = first; flows_into(last, last + 1);)
            last++;
        line.source = mj_span_between(first->source.data, mj_span_end(last->source));
        line.has_soft_breaks = last > first;
        join_paragraph(joined, line.source, how);
        if (!mj_span_equal(mj_span_of_string(joined), line.source)) {
            mj_lines_edit(lines, &line, mj_span_of_string(joined));
            changed = true;
        }
        /* A last line of nothing but its stuffing is gone. */
        if (joined->len > 0)
            lines->all[count++] = line;
    }
    mj_lines_truncate(lines, count);
    return changed;
}

/* Space-stuffing (4.4). In bare text an indent may be stuffing already. */
static bool
stuff(MjLines *lines, MjTextFormat format)
{
    g_autoptr(GString) stuffed = g_string_new(NULL);
    bool changed = false;

    for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if ((format == MJ_FORMAT_FIXED && line->whole.data[0] == ' ') ||
            mj_span_starts(line->whole, "From ")) {
            mj_span_append(g_string_assign(stuffed, " "), line->whole);
            mj_lines_edit(lines, line, mj_span_of_string(stuffed));
            changed = true;
        }
    }
    return changed;
}

static Joining
joining_for(MjTextFormat format, const MjStyle *style, bool keeps_breaks)
{
    return (Joining){ format == MJ_FORMAT_FLOWED_DELSP, style->shape == MJ_SHAPE_FLOWED,
                      keeps_breaks };
}

bool
mj_unflow(MjLines *lines, MjTextFormat format, const MjStyle *style)
{
    if (mj_format_is_flowed(format))
        return join_paragraphs(lines, joining_for(format, style, false));
    /* A mailer stuffs a draft when it sends it. */
    return style->shape == MJ_SHAPE_FLOWED && !style->is_draft && stuff(lines, format);
}

bool
mj_wants_breaks_back(const MjLine *line, const MjStyle *style)
{
    if (!line->has_soft_breaks)
        return false;

    const bool may_be_command = !style->is_shown && !mj_is_minimal(style, line->depth) &&
                                !mj_is_one_of(mj_span_last(line->text), ".?!");

    return (style->quotes == MJ_QUOTES_KEEP && line->whole.data[0] == '>') ||
           mj_line_columns(line) >
               (may_be_command ? MAX(style->width, WIDEST_COMMAND) : style->width);
}

void
mj_give_breaks_back(const MjLines *lines, MjTextFormat format, const MjStyle *style, MjLines *out)
{
    g_autoptr(GString) broken = g_string_new(NULL);

    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (!mj_wants_breaks_back(line, style)) {
            mj_lines_add(out, line);
            continue;
        }
        /* The line may have lost its final blanks since it was joined. */
        join_paragraph(broken, line->source, joining_for(format, style, true));
        g_string_truncate(broken, broken->len - mj_line_ending(line).len);
        drop_final_blanks(broken);
        mj_span_append(broken, mj_line_tail(line));
        mj_lines_add_text(out, mj_span_of_string(broken), line->source);
    }
}

/* Whether the final blanks of LINE, which is kept, have a meaning in text that is to be flowed. */
static bool
needs_final_blanks(const MjLine *line, const MjStyle *style)
{
    const bool is_left_quote =
        line->region == MJ_REGION_KEPT_QUOTE ||
        (line->region == MJ_REGION_NONE && line->depth > 0 && mj_is_minimal(style, line->depth));

    /* In a draft, the soft breaks of what is quoted or forwarded are the mailer's own. */
    if (style->is_draft &&
        (is_left_quote || line->region == MJ_REGION_FORWARDED || line->region == MJ_REGION_DIFF))
        return true;
    /* After a stray CR the blanks stay, or the CR would become part of the line end. */
    return line->region == MJ_REGION_ARMOUR || mj_span_last(line->text) == '\r' ||
           (line->region != MJ_REGION_NONE && mj_is_signature_separator(line));
}

void
mj_add_kept_line(MjLines *out, const MjLine *line, const MjStyle *style)
{
    MjLine *kept = mj_lines_add(out, line);
    const MjSpan ending = mj_line_ending(line);

    if (style->shape != MJ_SHAPE_FLOWED || line->region == MJ_REGION_BLANK || line->text.len == 0 ||
        mj_line_tail(line).len == ending.len || needs_final_blanks(line, style))
        return;

    g_autoptr(GString) hard = g_string_new(NULL);

    mj_span_append(hard, mj_span_between(line->whole.data, mj_span_end(line->text)));
    mj_span_append(hard, ending);
    mj_lines_edit(out, kept, mj_span_of_string(hard));
}
