#include "text/mend/ends.h"

#include "text/unicode.h"

size_t
mj_columns_as_sent(const MjLine *line)
{
    const MjLine last = line->has_soft_breaks ? mj_last_source_line(line) : *line;

    return mj_line_columns(&last);
}

static MjWord
read_word(MjSpan text)
{
    MjWord word = { 0 };

    mj_words_read(&word, text, 0, false);
    return word;
}

MjEnds
mj_ends_of(const MjLine *line)
{
    MjEnds ends = { 0 };
    MjSpan last = { 0 };

    for (MjSpan rest = line->text; rest.len > 0; ends.words++) {
        last = mj_span_first_word(rest);
        rest = mj_span_trim(mj_span_skip(rest, last.len));
    }
    if (ends.words == 0)
        return ends;

    const MjWord first = read_word(mj_span_first_word(line->text));

    ends.first = first.traits;
    ends.first_width = first.width;
    ends.last = read_word(last).traits;
    ends.width = mj_text_width(line->text);
    ends.columns = mj_columns_as_sent(line);
    ends.ends_in_letter = g_unichar_isalpha(mj_last_char(last));
    ends.ends_in_space = mj_span_at(mj_line_tail(line), 0) == ' ';
    return ends;
}
