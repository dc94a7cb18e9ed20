#include "text/signs.h"

#include "base/field.h"
#include "text/syntax.h"

enum {
    MAX_KEY_WORDS = 3,
    MAX_ATTRIBUTION_LINES = 3,
    MAX_ATTRIBUTION_WORDS = 24,
    MAX_FIELD_LINES = 3,
};

/* The words before a colon near the start of the line, or an empty span. */
static MjSpan
key_of(MjPlace at)
{
    const MjWord *words = &at.block->words[at.row->first_word];

    for (size_t i = 0; i < MAX_KEY_WORDS && i < at.row->word_count; i++) {
        const MjSpan word = words[i].text;

        if (words[i].only_letters)
            continue;
        if (mj_span_last(word) == ':' || mj_span_has(word, "："))
            return mj_span_between(words[0].text.data, mj_span_end(word) - 1);
        if (mj_is_one_of(mj_span_last(word), ".,;?!") || mj_is_list_marker(word))
            break;
    }
    return mj_span_head(words[0].text, 0);
}

/* From:, Sent:, or a trailer such as Signed-off-by: */
static bool
is_well_known(MjSpan key)
{
    return mj_is_mail_field(key) || mj_span_is(key, "Sent") || mj_span_is(key, "Fixes") ||
           (g_ascii_isupper(key.data[0]) && mj_span_has_byte(key, '-') &&
            !mj_span_has_byte(key, ' '));
}

/* Another key follows, at once or after the wrapped rest of this one's value. */
static bool
has_key_below(MjPlace at)
{
    for (size_t i = 0; i < MAX_FIELD_LINES && mj_has_below(at); i++) {
        at = mj_below(at);
        if (key_of(at).len > 0)
            return i == 0 || mj_word_case(mj_place_word(at, 0)) == MJ_CASE_UPPER;
        if (!mj_is_overflow_of_above(at))
            break;
    }
    return false;
}

/* One `Note:` opens a paragraph; two keys in a row make a record. */
bool
mj_is_field(MjPlace at)
{
    const MjSpan key = key_of(at);

    if (mj_above_is(at, MJ_REASON_FIELD))
        return key.len > 0 || mj_is_overflow_of_above(at);
    if (key.len == 0 || (mj_is_mid_sentence(at) && mj_word_case(key) != MJ_CASE_UPPER))
        return false;
    return is_well_known(key) || has_key_below(at);
}

static bool
names_sender_or_time(const MjRow *row)
{
    return row->tally.plain < row->tally.all &&
           (mj_has_clock_time(row->line.text) ||
            (mj_span_has_byte(row->line.text, '@') && mj_span_has_byte(row->line.text, '>')));
}

/* Whatever the language, it gives a time or an address, and ends its block with a colon. */
bool
mj_is_attribution(MjPlace at)
{
    const MjRow *last = &at.block->rows[at.block->row_count - 1];

    if (mj_above_is(at, MJ_REASON_ATTRIBUTION))
        return true;
    if (last - at.row >= MAX_ATTRIBUTION_LINES ||
        at.block->word_count - at.row->first_word > MAX_ATTRIBUTION_WORDS ||
        (mj_span_last(last->line.text) != ':' && !mj_span_ends(last->line.text, "：")))
        return false;
    for (const MjRow *row = at.row; row <= last; row++) {
        if (names_sender_or_time(row))
            return !mj_is_mid_sentence(at);
        if (mj_row_ends_sentence(at.block, row) || row->tally.plain == row->tally.all)
            break;
    }
    return false;
}
