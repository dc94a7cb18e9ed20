#include "text/tidy/kind.h"

#include "base/field.h"
#include "text/judge/sequence.h"
#include "text/judge/wording.h"
#include "text/read/forward.h"
#include "text/read/key.h"

enum {
    WORDS_PER_COMMON = 4,
    WORDS_PER_TECHNICAL = 4,
    SURE_ATTRIBUTION_SIGNS = 2,
    SHORT_LINE_WORDS = 4
};

bool
mj_starts_with_level(const MjRow *row)
{
    const MjTraits traits = row->words->traits;

    return row->line.text.data[0] == '[' && traits & MJ_WORD_SHOUTED &&
           (traits & MJ_WORD_DIAGNOSTIC || row->tally.personal == 0);
}

bool
mj_is_labelled(const MjRow *row)
{
    return (mj_has_key(row) && row->words->traits & MJ_WORD_CAPITAL) || mj_is_mail_field_row(row);
}

bool
mj_is_in_header(const MjLine *line, bool above)
{
    return line->text.len > 0 && (above || mj_starts_wrapped_header(line));
}

/* A field such as `To: <sip:ada>;tag=1` is from the trace of some protocol. */
static bool
has_parameter(MjSpan text)
{
    return mj_span_has_byte(mj_span_first_word(mj_span_find(text, ";")), '=');
}

bool
mj_is_field(const MjLine *line, bool in_header)
{
    const MjSpan key = mj_key_of(line->text);

    return key.len > 0 && !has_parameter(line->text) &&
           (in_header || mj_is_mail_field(mj_word_core(key)));
}

bool
mj_is_banner(const MjLine *line)
{
    return mj_span_starts(line->text, "--") && mj_starts_forward(line);
}

bool
mj_names_writer(const MjRow *row)
{
    return row->traits & (MJ_WORD_WROTE | MJ_WORD_ADDRESS) || mj_span_ends(row->line.text, ">:");
}

/* A date, a time and a final colon are not enough: a log has those too. */
bool
mj_is_attribution(const MjRow *row)
{
    return mj_names_writer(row) && mj_count_attribution_signs(row) >= SURE_ATTRIBUTION_SIGNS;
}

bool
mj_names_attachments(const MjRow *row)
{
    return mj_span_starts(row->line.text, "<<") && mj_span_ends(row->line.text, ">>");
}

/* `File "gate.py", line 12, in open` or `ValueError: …`, as Python and Java print them. */
static bool
is_of_stack_trace(const MjRow *row)
{
    const MjWord *first = row->words;

    return mj_span_has(row->line.text, "\", line ") || mj_span_ends(first->text, "Error:") ||
           mj_span_ends(first->text, "Exception:");
}

bool
mj_is_log_line(const MjRow *row)
{
    /* In a short line such as `def open(gate_1):`, the final colon would pass for a stamp. */
    const bool is_stamped = mj_starts_with_stamp(row) && (row->word_count > SHORT_LINE_WORDS ||
                                                          mj_span_last(row->line.text) != ':');

    return mj_starts_with_level(row) || is_of_stack_trace(row) ||
           (mj_has_key(row) && has_parameter(row->line.text)) ||
           (is_stamped && !mj_is_labelled(row) && !mj_is_attribution(row));
}

static bool
has_several_sentences(const MjRow *row)
{
    return mj_sequence_of(row).inner_stops > 0 && mj_row_last_word(row)->traits & MJ_WORD_STOP;
}

bool
mj_is_wording(const MjRow *row)
{
    const MjTally *tally = &row->tally;
    const bool reports_failure = row->traits & MJ_WORD_DIAGNOSTIC && row->traits & MJ_WORD_COLON &&
                                 tally->common * WORDS_PER_COMMON < tally->all &&
                                 !has_several_sentences(row);

    return tally->technical * WORDS_PER_TECHNICAL <= tally->all && tally->plain > tally->numbers &&
           !mj_is_log_line(row) && !reports_failure;
}
