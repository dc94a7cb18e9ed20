#include "text/tidy/wrap.h"

#include "text/judge/rules.h"
#include "text/judge/wording.h"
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

/* A wide gap after a stop or a colon is only loose typing, unless it aligns the value of a key. */
static bool
has_columns(const MjRow *row)
{
    const MjWord *last = mj_row_last_word(row);

    for (const MjWord *word = mj_opening_word(row); word < last; word++) {
        const MjSpan gap = mj_span_between(mj_span_end(word->text), word[1].text.data);

        if (mj_has_column_gap(gap) && (!(word->traits & MJ_WORD_CLOSING) || mj_has_key(row)))
            return true;
    }
    return false;
}

/* `ada@example.org on 01/05/2026 09:14:07 AM`, with which Lotus Notes opens a message. */
static bool
is_dateline(const MjRow *row)
{
    return row->words->traits & MJ_WORD_ADDRESS && row->traits & MJ_WORD_DATE &&
           (mj_span_ends(row->line.text, " AM") || mj_span_ends(row->line.text, " PM"));
}

static bool
is_running_text(const MjRow *row)
{
    return mj_is_attribution(row) || is_dateline(row) || mj_names_attachments(row) ||
           (mj_is_wording(row) && !has_columns(row));
}

/* The one row of BLOCK in several lines, which leave SPARE columns free. NULL if that fails. */
static GString *
typeset(const MjBlock *block, const MjStyle *style, MjShape shape, size_t spare)
{
    MjStyle own = *style;

    own.shape = shape;
    own.width -= spare;

    g_auto(MjTypesetter) typesetter = mj_typesetter_open(&own);

    return mj_typeset(&typesetter, (MjParagraph){ block, block->rows, block->rows },
                      MJ_LAST_LINE_NATURAL)
               ? g_steal_pointer(&typesetter.text)
               : NULL;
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

    const bool hangs = mj_is_field(line, in_header);

    if (!hangs && !is_running_text(row))
        return false;

    const char *indent = hangs ? HANGING_INDENT : "";
    /* Sentences take the shape of the prose around them, or a second run would give them that. */
    const bool is_ragged = hangs || mj_is_attribution(row) || line->region != MJ_REGION_NONE ||
                           style->shape == MJ_SHAPE_FLOWED;
    g_autoptr(GString) wrapped =
        typeset(&block, style, is_ragged ? MJ_SHAPE_RAGGED : style->shape, strlen(indent));

    if (wrapped == NULL)
        return false;
    add_wrapped(line, mj_span_of_string(wrapped), indent, out);
    return true;
}

/* The same for a banner. No paragraph may start with its rule, so the title is wrapped under an
 * indent of that width, and the rule is then put back. */
static bool
wrap_banner(const MjLine *line, const MjStyle *style, MjLines *out)
{
    const MjSpan rule = mj_span_head(line->text, mj_span_run(line->text, "-"));
    const size_t place = mj_line_lead(line).len;
    g_autoptr(GString) whole = g_string_new_len(line->whole.data, (gssize)line->whole.len);

    memset(whole->str + place, ' ', rule.len);

    const MjLine title = mj_line_of(mj_span_of_string(whole));
    g_auto(MjBlock) block = { 0 };
    const MjRow *row = title.text.len > 0 ? mj_read_alone(&block, &title) : NULL;

    if (row == NULL || title.depth != line->depth || !can_be_wrapped(row, style))
        return false;

    g_autoptr(GString) wrapped = typeset(&block, style, MJ_SHAPE_RAGGED, 0);

    if (wrapped == NULL)
        return false;
    memcpy(wrapped->str + place, rule.data, rule.len);
    add_wrapped(line, mj_span_of_string(wrapped), "", out);
    return true;
}

static bool
wrap(const MjLine *line, bool in_header, const MjStyle *style, MjLines *out)
{
    if (line->text.len == 0 || mj_is_verbatim(line))
        return false;
    return mj_is_banner(line) ? wrap_banner(line, style, out)
                              : wrap_line(line, in_header, style, out);
}

void
mj_wrap_wide_lines(MjLines *lines, const MjStyle *style, MjLines *out)
{
    bool in_header = false;

    mj_mark_verbatim(lines, style);
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        in_header = mj_is_in_header(line, in_header);
        if (!wrap(line, in_header, style, out))
            mj_lines_add(out, line);
    }
}
