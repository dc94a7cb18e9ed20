#include "text/flowed.h"

#include "base/line.h"
#include "text/unicode.h"

typedef struct {
    size_t depth;
    MjSpan lead; /* the quote marks and the stuffed space */
    MjSpan content;
    MjSpan ending;
} FlowedLine;

static FlowedLine
take_line(MjSpan *rest)
{
    const MjSpan whole = mj_span_take_line(rest);
    const MjSpan bare = mj_span_chomp(whole);
    const size_t depth = mj_span_run(bare, ">");
    const size_t lead = depth + (mj_span_at(bare, depth) == ' ');

    return (FlowedLine){ depth, mj_span_head(bare, lead), mj_span_skip(bare, lead),
                         mj_span_skip(whole, bare.len) };
}

/* Without its space, such a line would be a quote, a MIME boundary or the next message. */
static bool
needs_stuffing(MjSpan content)
{
    return mj_span_at(content, 0) == '>' || mj_span_starts(content, "From ") ||
           mj_span_starts(content, "--");
}

static bool
is_quoted_in_another_way(MjSpan content)
{
    return mj_quote_mark_length(mj_span_trim(content)) > 0;
}

/* 4.3 and 4.5: neither a signature separator nor a change of depth is flowed over. Careless
 * senders also leave a space before a blank line, or after a quote that is not spelt `>>`. */
static bool
flows_into(const FlowedLine *line, const FlowedLine *next)
{
    return mj_span_last(line->content) == ' ' && next->depth == line->depth &&
           mj_span_trim(line->content).len > 0 && mj_span_trim(next->content).len > 0 &&
           !mj_span_is(line->content, "-- ") && !mj_span_is(next->content, "-- ") &&
           !(is_quoted_in_another_way(line->content) && is_quoted_in_another_way(next->content));
}

/* Writes the paragraph at the start of REST as one line. True if it had several. */
static bool
unflow_paragraph(MjSpan *rest, MjUnflow how, GString *out)
{
    FlowedLine line = take_line(rest);
    const size_t from = out->len;
    const bool was_stuffed = line.depth == 0 && line.lead.len > 0;
    bool joined = false;

    if (line.depth > 0 || how.keep_stuffing)
        mj_span_append(out, line.lead);
    for (;; joined = true) {
        MjSpan ahead = *rest;
        const FlowedLine next = take_line(&ahead);

        if (!flows_into(&line, &next))
            break;
        mj_span_append(out, mj_span_head(line.content, line.content.len - how.delsp));
        line = next;
        *rest = ahead;
    }
    mj_span_append(out, line.content);
    if (was_stuffed && needs_stuffing(mj_span_skip(mj_span_of_string(out), from)))
        g_string_insert_c(out, (gssize)from, ' ');
    mj_span_append(out, line.ending);
    return joined;
}

GString *
mj_unflow(MjSpan text, MjUnflow how, size_t *widest)
{
    GString *out = g_string_sized_new(text.len);

    *widest = 0;
    while (text.len > 0) {
        const size_t from = out->len;

        if (unflow_paragraph(&text, how, out)) {
            const size_t width =
                mj_text_width(mj_span_chomp(mj_span_skip(mj_span_of_string(out), from)));

            *widest = MAX(*widest, width);
        }
    }
    return out;
}

GString *
mj_stuff(MjSpan text, bool indents)
{
    GString *out = g_string_sized_new(text.len);

    while (text.len > 0) {
        const MjSpan line = mj_span_take_line(&text);

        if ((indents && line.data[0] == ' ') || mj_span_starts(line, "From "))
            g_string_append_c(out, ' ');
        mj_span_append(out, line);
    }
    return out;
}
