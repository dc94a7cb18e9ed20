#include "text/signs.h"

#include "base/field.h"
#include "text/patch.h"
#include "text/syntax.h"

enum {
    REPLACEMENT_REACH = 20,
    TIMESTAMP_WORDS = 5,
    MIN_STAMP_DIGITS = 4,
    /* A statement has fewer plain words than this; a clause before a semicolon has more. */
    MIN_CLAUSE_WORDS = 5,
};

static bool
has_change_mark(const MjRow *row, char mark)
{
    return row->line.text.data[0] == mark && mj_row_indent(row) <= 1;
}

/* `+1` is a vote and `+44` a country, `+--` a frame; `- ` starts a list far more often than a hunk.
 */
static bool
is_added_line(const MjRow *row)
{
    return has_change_mark(row, '+') && !g_ascii_isdigit(mj_span_at(row->line.text, 1)) &&
           !mj_span_starts(row->line.text, "+--");
}

/* A run of `-` lines that turns into `+` lines. */
static bool
is_replaced_below(MjPlace at)
{
    for (size_t i = 0; i < REPLACEMENT_REACH && mj_has_below(at) && has_change_mark(at.row, '-');
         i++)
        at = mj_below(at);
    return is_added_line(at.row);
}

/* Reviewers quote a hunk in pieces, so most pieces have no header of their own. */
bool
mj_is_hunk_line(MjPlace at)
{
    const MjRow *row = at.row;
    const bool could_be = row->line.text.data[0] == '+' || row->line.text.data[0] == '-' ||
                          mj_line_indent(&row->line).len > (row->line.depth > 0);

    if (mj_is_diff_header(row->line.text))
        return true;
    if (!could_be)
        return false;
    if (at.block->context.in_hunk || mj_above_is(at, MJ_REASON_HUNK))
        return true;
    if (is_added_line(row))
        return row->line.depth > 0 || !mj_is_list_marker(mj_place_word(at, 0));
    return (mj_has_below(at) && is_added_line(row + 1) && row->line.depth > 0) ||
           (has_change_mark(row, '-') && is_replaced_below(at));
}

/* What follows a command is its output, up to the next blank line. */
bool
mj_is_transcript(MjPlace at)
{
    return mj_above_is(at, MJ_REASON_TRANSCRIPT) ||
           (mj_is_prompt(mj_place_word(at, 0)) && !mj_is_mid_sentence(at));
}

/* 2026-03-03, 03/03/26, 09:14:00, [12.345678] */
static bool
is_stamp(MjSpan word)
{
    size_t digits = 0;

    word = mj_span_skip(word, mj_span_run(word, "[("));
    word = mj_span_head(word, mj_span_run(word, "0123456789-/:.T"));
    for (size_t i = 0; i < word.len; i++)
        digits += g_ascii_isdigit(word.data[i]) ? 1 : 0;
    return digits >= MIN_STAMP_DIGITS && word.len >= digits + 2;
}

static bool
starts_with_timestamp(MjPlace at)
{
    for (size_t i = 0; i < TIMESTAMP_WORDS && i < at.row->word_count; i++) {
        const MjWord *word = &at.block->words[at.row->first_word + i];

        if (word->only_letters &&
            (word->width > strlen("INFO") || g_ascii_islower(word->text.data[0])))
            return false;
        if (!word->only_letters && is_stamp(word->text) &&
            (i == 0 || mj_span_count(word->text, ':') > 1))
            return true;
    }
    return false;
}

/* [Update] and the like can open a paragraph too. */
static bool
opens_sentence(MjPlace at)
{
    return at.row->tally.technical + at.row->tally.code == 0 && !mj_has_above(at) &&
           mj_has_below(at) && mj_word_case(mj_place_word(mj_below(at), 0)) == MJ_CASE_LOWER &&
           at.row[1].line.text.data[0] != '[' && mj_is_mid_sentence(mj_below(at));
}

/* [INFO], main.c:12:, java.lang.Error: */
static bool
starts_with_origin(MjPlace at)
{
    const MjWord *word = &at.block->words[at.row->first_word];

    if (word->only_letters)
        return false;
    if (word->text.data[0] == '[' && !opens_sentence(at))
        return mj_span_last(word->text) == ']' || mj_place_word(at, 1).len == 0 ||
               mj_span_last(mj_place_word(at, 1)) == ']' || word->text.len == 1;
    return mj_span_last(word->text) == ':' && word->kind >= MJ_WORD_TECHNICAL;
}

static bool
starts_alike(MjPlace a, MjPlace b)
{
    return a.row->line.text.data[0] == b.row->line.text.data[0] &&
           mj_span_equal(mj_place_word(a, 0), mj_place_word(b, 0)) &&
           !mj_is_list_marker(mj_place_word(a, 0)) &&
           (a.row->tally.technical + a.row->tally.code > 0 ||
            mj_span_last(mj_place_word(a, 0)) == ':') &&
           !mj_row_ends_sentence(a.block, a.row);
}

/* A program starts each line with when or where, or simply the same way as the last. */
bool
mj_is_log(MjPlace at)
{
    return starts_with_timestamp(at) || starts_with_origin(at) ||
           (mj_has_above(at) && starts_alike(at, mj_above(at))) ||
           (mj_has_below(at) && starts_alike(at, mj_below(at))) ||
           (mj_above_is(at, MJ_REASON_LOG) && mj_is_overflow_of_above(at));
}

bool
mj_is_code(MjPlace at)
{
    const MjTally *tally = &at.row->tally;
    const char first = at.row->line.text.data[0];
    const char last = mj_span_last(at.row->line.text);

    if (tally->plain == tally->all && last != ';')
        return false;
    if (last == '{' || last == '\\' || first == '}')
        return true;
    if (last == ';' && (tally->code > 0 || tally->technical > 0))
        return tally->plain < MIN_CLAUSE_WORDS * (tally->code + tally->technical);
    if (mj_is_mid_sentence(at))
        return false;
    if (mj_span_is(mj_place_word(at, 1), "=") || mj_span_is(mj_place_word(at, 1), "<-"))
        return true;
    return (first == '<' || first == '{') && tally->code > 0 && (last == '>' || last == '}');
}

bool
mj_is_mostly_symbols(MjPlace at)
{
    const MjTally *tally = &at.row->tally;

    return 2 * tally->code + tally->technical > tally->plain && at.row->word_count > 1;
}
