#include "text/judge/features.h"

#include "base/ascii.h"
#include "base/field.h"
#include "base/unicode.h"
#include "text/judge/shape.h"
#include "text/read/syntax.h"

enum {
    FIRST_WORDS = 4,
    RULE_LENGTH = 3,
    BOX_DRAWING_FIRST = 0x2500,
    BOX_DRAWING_LAST = 0x259F,
    MAX_ATTRIBUTION_WORDS = 24
};

/* The first word that is no marker. */
static const MjWord *
opening_word(const MjRow *row)
{
    return &row->words[row->marker.gap.len > 0 && row->word_count > 1];
}

static size_t
longest_lower_run(const MjRow *row)
{
    const MjTraits wanted = MJ_WORD_PLAIN | MJ_WORD_LOWER;
    size_t longest = 0;

    for (size_t i = 0, run = 0; i < row->word_count; i++) {
        run = (run + 1) * ((row->words[i].traits & wanted) == wanted);
        longest = MAX(longest, run);
    }
    return longest + row->tally.all - row->word_count;
}

static size_t
count_inside(const MjRow *row, MjTraits ending)
{
    size_t count = 0;

    for (size_t i = 0; row->traits & ending && i + 1 < row->word_count; i++)
        count += row->words[i].traits & ending && row->words[i].traits & MJ_WORD_PLAIN;
    return count;
}

/* An attribution may have been wrapped into the row BELOW. */
static size_t
attribution_signs(const MjRow *row, const MjRow *below)
{
    const MjRow *last = below != NULL && !mj_row_is_closed(row) ? below : row;
    const MjTraits traits = row->traits | last->traits;

    if (!(mj_row_last_word(last)->traits & (MJ_WORD_COLON | MJ_WORD_WROTE)) ||
        row->tally.all > MAX_ATTRIBUTION_WORDS)
        return 0;
    return (size_t)(traits & MJ_WORD_ADDRESS || mj_span_has_byte(row->line.text, '<')) +
           !!(traits & MJ_WORD_WROTE) + !!(row->traits & MJ_WORD_TIME) +
           !!(row->traits & MJ_WORD_DATE);
}

/* A program's name and its arguments, none of which is a word such as `the`. */
static size_t
command_signs(const MjRow *row)
{
    const MjWord *name = opening_word(row);
    size_t signs = !!(name->traits & (MJ_WORD_COMMAND | MJ_WORD_PATH));

    if (name->traits & (MJ_WORD_CAPITAL | MJ_WORD_COMMON | MJ_WORD_COMMA))
        return 0;
    for (const MjWord *word = name + 1; word <= mj_row_last_word(row) && word - name < FIRST_WORDS;
         word++) {
        if (word->traits & (MJ_WORD_COMMON | MJ_WORD_COMMA))
            return word == name + 1 ? 0 : signs / 2;
        signs += !!(word->traits & (MJ_WORD_OPTION | MJ_WORD_PATH | MJ_WORD_COMMAND));
    }
    return signs;
}

static bool
is_all_plain(const MjRow *row)
{
    return row->tally.plain == row->tally.all;
}

/* A word such as `the`. One of a single letter is as often a variable. */
static bool
is_speech(const MjWord *word)
{
    return word->traits & MJ_WORD_COMMON && word->width > 1 + !!(word->traits & MJ_WORD_COMMA);
}

/* Whether a word passes TEST before any speech. */
static inline bool
opens_with(const MjRow *row, bool (*test)(const MjWord *word))
{
    const size_t count = is_all_plain(row) ? 0 : MIN(row->word_count, FIRST_WORDS);

    for (size_t i = 0; i < count && !is_speech(&row->words[i]); i++) {
        if (!(row->words[i].traits & MJ_WORD_PLAIN) && test(&row->words[i]))
            return true;
    }
    return false;
}

static bool
is_prompt(const MjWord *word)
{
    return mj_is_prompt(word->text) || mj_span_has(word->text, ":~") ||
           mj_span_ends(word->text, "]$") || mj_span_ends(word->text, "]#");
}

/* A program starts each line with when or where. */
static bool
is_stamp(const MjWord *word)
{
    return word->traits & (MJ_WORD_TIME | MJ_WORD_COLON);
}

static bool
assigns(const MjWord *word)
{
    return !(word->traits & MJ_WORD_LINK) &&
           (mj_span_has_byte(word->text, '=') || mj_span_has(word->text, "<-"));
}

static bool
has_comment_after_code(const MjRow *row)
{
    const MjWord *end = row->words + (is_all_plain(row) ? 0 : row->word_count);
    bool has_code = false;

    for (const MjWord *word = row->words; word < end && !is_speech(word); word++) {
        if (has_code && (word->text.data[0] == '#' || mj_is_comment_leader(word->text)))
            return true;
        has_code |= !(word->traits & MJ_WORD_PLAIN);
    }
    return false;
}

static bool
is_rule(const MjWord *word)
{
    const gunichar first = mj_first_char(word->text);

    return !(word->traits & MJ_WORD_PLAIN) &&
           (mj_span_run(word->text, "-=_*#~+") >= RULE_LENGTH ||
            (first >= BOX_DRAWING_FIRST && first <= BOX_DRAWING_LAST));
}

/* A rule or a frame stands at the edge of its line; between words, dashes are punctuation. */
static bool
has_rule(const MjRow *row)
{
    return is_rule(row->words) || is_rule(mj_row_last_word(row)) ||
           (row->traits & MJ_WORD_SYMBOL && mj_span_has(row->line.text, "| "));
}

static uint32_t
eighths(uint32_t part, uint32_t whole)
{
    return (8 * part + whole / 2) / whole;
}

static bool
has_key(const MjRow *row)
{
    return row->traits & (MJ_WORD_COLON | MJ_WORD_SPACELESS) && mj_key_of(row->line.text).len > 0;
}

static bool
is_prose(const MjGlimpse *block)
{
    return block->tally.all >= 6 && 4 * block->tally.common >= block->tally.all;
}

static inline int16_t
grade(size_t count, size_t most)
{
    return (int16_t)MIN(count, most);
}

#define FLAG(name, condition) values[__COUNTER__] = (bool)(condition);
#define GRADE(name, count, most) values[__COUNTER__] = grade((size_t)(count), most);

void
mj_observe(const MjBlock *block, const MjRow *row, int16_t values[restrict MJ_FEATURE_COUNT])
{
    const MjPlace at = mj_place_of(block, row);
    const MjSpan text = row->line.text;
    const MjTally tally = row->tally;
    const MjGlimpse *before = &block->context.before;
    const MjGlimpse *after = &block->context.after;
    const MjWord *opening = opening_word(row);
    const MjTraits any = row->traits;
    const MjTraits first = opening->traits;
    const MjTraits second = opening < mj_row_last_word(row) ? opening[1].traits : 0;
    const MjTraits last = mj_row_last_word(row)->traits;
    const bool is_closed = mj_row_is_closed(row);
    /* Wrappers that balance their lines pass over a little room. */
    const bool is_full = at.room < 3;
    const bool hangs = at.below != NULL && row->marker.sign.len > 0 &&
                       at.below->marker.sign.len == 0 && at.below->margin > row->margin &&
                       at.below->margin <= mj_row_item_column(row) + 1;

#include "text/judge/features.def"
    G_STATIC_ASSERT(__COUNTER__ == MJ_FEATURE_COUNT);
}
