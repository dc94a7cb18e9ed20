#include "text/tidy/kind.h"

#include "text/judge/wording.h"

enum { WORDS_PER_COMMON = 4, WORDS_PER_TECHNICAL = 4, SURE_ATTRIBUTION_SIGNS = 2 };

bool
mj_starts_with_level(const MjRow *row)
{
    return row->line.text.data[0] == '[' && row->words->traits & MJ_WORD_SHOUTED;
}

bool
mj_is_labelled(const MjRow *row)
{
    return mj_has_key(row) && row->words->traits & MJ_WORD_CAPITAL;
}

/* A date, a time and a final colon are not enough: a log has those too. */
bool
mj_is_attribution(const MjRow *row)
{
    const bool names_writer =
        row->traits & (MJ_WORD_WROTE | MJ_WORD_ADDRESS) || mj_span_ends(row->line.text, ">:");

    return names_writer && mj_count_attribution_signs(row) >= SURE_ATTRIBUTION_SIGNS;
}

/* `File "gate.py", line 12, in open` or `ValueError: …`, as Python and Java print them. */
static bool
is_of_stack_trace(const MjRow *row)
{
    const MjWord *first = row->words;

    return mj_span_has(row->line.text, "\", line ") ||
           (!(first->traits & MJ_WORD_DIAGNOSTIC) &&
            (mj_span_ends(first->text, "Error:") || mj_span_ends(first->text, "Exception:")));
}

bool
mj_is_log_line(const MjRow *row)
{
    /* Without a time, the colon of `def open(gate_1):` would pass for a stamp. */
    const bool is_stamped = mj_starts_with_stamp(row) &&
                            (row->traits & MJ_WORD_TIME || mj_span_last(row->line.text) != ':');

    return mj_starts_with_level(row) || is_of_stack_trace(row) ||
           (is_stamped && !mj_is_labelled(row) && !mj_is_attribution(row));
}

bool
mj_is_wording(const MjRow *row)
{
    const MjTally *tally = &row->tally;
    const bool reports_failure = row->traits & MJ_WORD_DIAGNOSTIC && row->traits & MJ_WORD_COLON &&
                                 tally->common * WORDS_PER_COMMON < tally->all;

    return tally->technical * WORDS_PER_TECHNICAL <= tally->all && tally->plain > tally->numbers &&
           !mj_is_log_line(row) && !reports_failure;
}
