#include "text/signs.h"

#include "base/field.h"
#include "text/syntax.h"

enum {
    MAX_KEY_WORDS = 3,
    MAX_ATTRIBUTION_LINES = 3,
    MAX_ATTRIBUTION_WORDS = 24,
    MAX_FIELD_LINES = 3,
    STEM_BYTES = 5,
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

/* Date: 3/4/26; hour: 16 */
static bool
has_several_values(MjPlace at)
{
    const MjWord *words = &at.block->words[at.row->first_word];
    size_t values = 0;

    for (size_t i = 1; i < MIN(at.row->word_count, 2 * (size_t)(MAX_KEY_WORDS + 1)); i++)
        values += mj_span_last(words[i - 1].text) == ':' && words[i].kind != MJ_WORD_PLAIN;
    return values > 1;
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
    return is_well_known(key) || has_key_below(at) || has_several_values(at);
}

static bool
is_separator(MjSpan word)
{
    return mj_span_is(word, "-") || mj_span_is(word, "--") || mj_span_is(word, "->") ||
           mj_span_is(word, "=>") || mj_span_is(word, "–") || mj_span_is(word, "—");
}

/* Which of the first words parts a term from what is said about it; 0 if none does. */
static size_t
separator_index(MjPlace at)
{
    const MjWord *words = &at.block->words[at.row->first_word];

    for (size_t i = 1; i <= MAX_KEY_WORDS && i + 1 < at.row->word_count; i++) {
        if (!words[i].only_letters && is_separator(words[i].text))
            return i;
    }
    return 0;
}

static bool
shares_stem(MjPlace a, MjPlace b)
{
    return a.row->line.text.data[0] == b.row->line.text.data[0] &&
           !mj_is_list_marker(mj_place_word(a, 0)) &&
           mj_span_equal(mj_span_head(a.row->line.text, STEM_BYTES),
                         mj_span_head(b.row->line.text, STEM_BYTES));
}

/* Entries are built alike, as the lines of a wrapped paragraph are only by rare chance. */
bool
mj_is_entry(MjPlace at)
{
    const bool is_defined = separator_index(at) > 0 && !mj_is_list_marker(mj_place_word(at, 0));

    if (mj_above_is(at, MJ_REASON_ENTRY))
        return is_defined || shares_stem(at, mj_above(at)) ||
               at.row->margin > at.row[-1].margin + 1;
    if (!mj_has_below(at))
        return false;

    const MjPlace below = mj_below(at);

    if (is_defined && separator_index(below) > 0)
        return !mj_is_mid_sentence(at) &&
               (separator_index(below) == separator_index(at) || !mj_is_mid_sentence(below) ||
                (mj_has_below(below) && separator_index(mj_below(below)) > 0));
    return mj_has_below(below) && shares_stem(at, below) && shares_stem(below, mj_below(below)) &&
           !mj_row_ends_sentence(at.block, at.row);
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
