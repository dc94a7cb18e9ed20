#include "text/tidy/wrap.h"

#include "base/field.h"
#include "text/judge/rules.h"
#include "text/read/forward.h"
#include "text/read/key.h"
#include "text/set/typeset.h"
#include "text/tidy/kind.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

/* What the further lines of a field start with, so that the next key stands out. */
#define HANGING_INDENT "  "

enum { MIN_MEASURE = 16 };

/* A link would stick out on a line of its own too, and is better left beside its label. */
static bool
has_too_wide_link(const MjRow *row, size_t width)
{
    for (const MjWord *word = row->words; word <= mj_row_last_word(row); word++) {
        if (word->traits & MJ_WORD_LINK && row->margin + word->width > width)
            return true;
    }
    return false;
}

static bool
can_be_wrapped(const MjRow *row, const MjStyle *style)
{
    return row->columns > mj_window_of(style) && row->margin + MIN_MEASURE <= style->width &&
           !has_too_wide_link(row, mj_window_of(style)) && mj_rule_for(row, false) == NULL;
}

static bool
is_field(const MjRow *row, bool in_header)
{
    const MjSpan key = mj_key_of(row->line.text);

    return key.len > 0 && (in_header || mj_is_mail_field(mj_word_core(key)));
}

static bool
is_running_text(const MjRow *row)
{
    return mj_is_attribution(row) || (mj_is_wording(row) && !mj_has_column_gap(row->line.text));
}

static void
add_wrapped(const MjLine *line, MjSpan wrapped, const char *indent, MjLines *out)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const size_t from = out->count;

    mj_span_append(text, mj_span_take_line(&wrapped));
    while (wrapped.len > 0) {
        const MjLine next = mj_line_of(mj_span_take_line(&wrapped));

        mj_span_append(text, mj_line_lead(&next));
        g_string_append(text, indent);
        mj_span_append(text, mj_span_skip(next.whole, mj_line_lead(&next).len));
    }
    mj_lines_add_text(out, mj_span_of_string(text), line->source);
    for (size_t i = from; i < out->count; i++)
        out->all[i].region = line->region;
}

/* Appends LINE to OUT in several lines, or returns false. */
static bool
wrap_line(const MjLine *line, bool in_header, const MjStyle *style, MjLines *out)
{
    g_auto(MjBlock) block = { 0 };
    const MjRow *row = mj_read_alone(&block, line);

    if (row == NULL || !can_be_wrapped(row, style))
        return false;

    const bool hangs = is_field(row, in_header);

    if (!hangs && !is_running_text(row))
        return false;

    const char *indent = hangs ? HANGING_INDENT : "";
    MjStyle own = *style;

    /* Sentences take the shape of the prose around them, or a second run would give them that. */
    if (hangs || mj_is_attribution(row) || line->region != MJ_REGION_NONE ||
        style->shape == MJ_SHAPE_FLOWED)
        own.shape = MJ_SHAPE_RAGGED;
    own.width -= strlen(indent);

    g_auto(MjTypesetter) typesetter = mj_typesetter_open(&own);

    if (!mj_typeset(&typesetter, (MjParagraph){ &block, row, row }, MJ_LAST_LINE_NATURAL))
        return false;
    add_wrapped(line, mj_span_of_string(typesetter.text), indent, out);
    return true;
}

void
mj_wrap_wide_lines(MjLines *lines, const MjStyle *style, MjLines *out)
{
    bool in_header = false;

    mj_mark_verbatim(lines, style);
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        in_header = line->text.len > 0 && (in_header || mj_starts_header_block(line));
        if (line->text.len == 0 || mj_is_verbatim(line) || !wrap_line(line, in_header, style, out))
            mj_lines_add(out, line);
    }
}
