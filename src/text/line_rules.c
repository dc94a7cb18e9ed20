#include "text/line_rules.h"

#include "text/signs.h"
#include "text/syntax.h"

/* ESC and backspace take no column, and a stray CR is a line end to some readers. */
static bool
has_control_code(MjPlace at)
{
    return at.row->has_control;
}

/* A mailbox wrote this `>`, not a person: the line is no quote, and must stay as it is to be
 * read back. */
static bool
is_escaped_from(MjPlace at)
{
    const MjLine *line = &at.row->line;

    return line->depth > 0 && mj_span_run(line->whole, ">") == mj_line_lead(line).len &&
           mj_span_starts(line->text, "From ");
}

bool
mj_row_is_untouchable(const MjRow *row)
{
    const MjPlace at = { .row = row };

    return has_control_code(at) || is_escaped_from(at);
}

static bool
is_comment(MjPlace at)
{
    return mj_is_comment_leader(mj_place_word(at, 0));
}

static bool
is_footnote(MjPlace at)
{
    return mj_is_footnote_mark(mj_place_word(at, 0)) ||
           (mj_above_is(at, MJ_REASON_FOOTNOTE) && mj_is_overflow_of_above(at));
}

static const struct {
    MjReason reason;
    bool (*applies)(MjPlace at);
    /* In the middle of a wrapped sentence, chance alone can make a line look like this. */
    bool yields_to_sentence;
} rules[] = {
    { MJ_REASON_CONTROL, has_control_code, false },
    { MJ_REASON_ENVELOPE, is_escaped_from, false },
    { MJ_REASON_HUNK, mj_is_hunk_line, false },
    { MJ_REASON_TRANSCRIPT, mj_is_transcript, false },
    { MJ_REASON_DRAWING, mj_is_drawing, false },
    { MJ_REASON_FIELD, mj_is_field, false },
    { MJ_REASON_COLUMNS, mj_has_columns, false },
    { MJ_REASON_HEADING, mj_is_heading, true },
    { MJ_REASON_COMMENT, is_comment, true },
    { MJ_REASON_FOOTNOTE, is_footnote, true },
    { MJ_REASON_ATTRIBUTION, mj_is_attribution, false },
    { MJ_REASON_LOG, mj_is_log, true },
    { MJ_REASON_CODE, mj_is_code, false },
    { MJ_REASON_ENTRY, mj_is_entry, false },
    { MJ_REASON_SYMBOLS, mj_is_mostly_symbols, true },
};

/* Most lines of most mail: words and no more, among others of their kind. */
static bool
is_unremarkable(MjPlace at)
{
    const MjRow *row = at.row;
    const char first = row->line.text.data[0];

    return !row->has_marks && row->widest_gap <= 1 &&
           mj_line_indent(&row->line).len <= (row->line.depth > 0) && !is_escaped_from(at) &&
           (!mj_has_above(at) || row[-1].reason == MJ_REASON_PROSE) &&
           (!mj_has_below(at) || (row[1].tally.plain > 0 && row[1].line.text.data[0] != first));
}

MjReason
mj_judge_line(const MjBlock *block, size_t index)
{
    const MjPlace at = { block, &block->rows[index], index };

    if (is_unremarkable(at))
        return MJ_REASON_PROSE;
#pragma GCC unroll 32
    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (rules[i].applies(at) && !(rules[i].yields_to_sentence && mj_is_mid_sentence(at)))
            return rules[i].reason;
    }
    return MJ_REASON_PROSE;
}
