#include "text/mend/possible.h"

#include "text/mend/ends.h"
#include "text/read/region.h"
#include "text/unicode.h"

enum { MAX_TORN_LINES = 12, NARROWEST_WRAP = 60 };

/* Whether LINE has words that mending may touch, under no marks but `>`. `R> ` and `| ` are as
 * often a prompt or a table. */
static bool
can_take_part(const MjLine *line)
{
    return line->text.len > 0 && line->region != MJ_REGION_BLANK &&
           !mj_region_is_untouchable(line->region) &&
           mj_span_run(line->quote, "> \t") == line->quote.len;
}

/* `>From ` is a mailbox's escape, `>&2` and `>= 3` are code, and `>.` is the end of a link. */
static bool
only_looks_quoted(const MjLine *line)
{
    return mj_line_indent(line).len == 0 &&
           (mj_span_starts(line->text, "From ") || mj_is_one_of(line->text.data[0], "&=.,;)"));
}

/* `[...]`, `<snip>`, `^^^^`, `s/old/new/` and a rule are put right below a quote on purpose. */
static bool
is_repliers_mark(MjSpan text)
{
    static const char *const starts[] = { "..", "…", "^", "~~", "___", "s/" };
    const MjSpan bare = mj_span_skip(text, mj_span_run(text, "[<({*- "));

    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
        if (mj_span_starts(bare, starts[i]))
            return true;
    }
    return mj_span_is_caseless(mj_span_head(bare, mj_span_letters(bare)), "snip") ||
           mj_span_is(text, "--") || mj_span_is(text, "+1");
}

/* `yes`, `ok, thanks`: whoever writes no capitals may answer so right below a full line. */
static bool
is_short_answer(MjSpan text)
{
    static const char *const answers[] = {
        "yes", "yep", "yeah", "nope", "ok", "okay", "ack", "agreed", "ditto", "indeed", "thanks",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(answers); i++) {
        if (mj_span_is_caseless(mj_span_head(text, mj_span_letters(text)), answers[i]))
            return mj_span_count(text, ' ') <= 1;
    }
    return false;
}

/* A reviewer indents a remark to stand below the words that it is about. */
static bool
points_at(const MjLine *anchor, const MjLine *line)
{
    return mj_column_after(0, mj_line_lead(line)) > mj_column_after(0, mj_line_lead(anchor));
}

/* A wrapper starts one more line only if the next word, that of LINE, has no room on ABOVE. */
static bool
is_full(const MjLine *above, const MjLine *line)
{
    const size_t columns = mj_columns_as_sent(above);

    return columns + 1 + mj_text_width(mj_span_first_word(line->text)) > NARROWEST_WRAP;
}

bool
mj_may_be_torn(const MjLine *anchor, const MjLine *line)
{
    if (line->depth >= anchor->depth || line - anchor > MAX_TORN_LINES || !can_take_part(anchor) ||
        !can_take_part(line))
        return false;
    if (line - 1 > anchor && line[-1].depth == line->depth && !is_full(line - 1, line))
        return false;
    return !only_looks_quoted(anchor) && !is_repliers_mark(line->text) &&
           !is_short_answer(line->text) && !points_at(anchor, line);
}
