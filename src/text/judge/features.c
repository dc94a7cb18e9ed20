#include "text/judge/features.h"

#include "text/judge/gaps.h"
#include "text/judge/place.h"
#include "text/judge/wording.h"

/* Counts of words. */
enum {
    CLAUSE_WORDS = 5,          /* the fewest that usually make a clause */
    LABEL_WORDS = 6,           /* the most in a row such as `The full report: LINK` */
    PARAGRAPH_WORDS = 6,       /* a shorter block says little about its neighbours */
    SENTENCE_COMMON_WORDS = 4, /* so many make a sentence of `Note: ...` */
    WORDS_PER_COMMON_WORD = 4, /* in prose, at most */
};

/* Columns. */
enum {
    BLOCK_INDENT = 3,
    DEEP_INDENT = 12,
    WIDE_GAP = 4,
    NARROW_WRAP = 48,
    WIDE_ROW = 56,
    MIME_WIDTH = 76,
    UNWRAPPED_ROW = 90,
};

/* `make install`, but not `the rest` or `see the rest`. */
static bool
starts_unlike_sentence(MjTraits first, MjTraits second)
{
    return first & MJ_WORD_LOWER && !((first | second) & MJ_WORD_COMMON);
}

static bool
is_sentence_start(MjTraits first, MjTally tally)
{
    return first & MJ_WORD_PLAIN && !(first & MJ_WORD_LOWER) && tally.plain >= CLAUSE_WORDS;
}

/* `Try this:` does; `Sam wrote:` introduces prose. */
static bool
introduces(const MjSummary *block)
{
    return block->ending & MJ_WORD_COLON && !(block->ending & MJ_WORD_WROTE);
}

static bool
is_prose(const MjSummary *block)
{
    return block->tally.all >= PARAGRAPH_WORDS &&
           WORDS_PER_COMMON_WORD * block->tally.common >= block->tally.all;
}

static inline int16_t
cut_off(uint64_t value, uint64_t most)
{
    return (int16_t)MIN(value, most);
}

void
mj_observe(const MjBlock *block, const MjRow *row, int16_t values[restrict MJ_FEATURE_COUNT])
{
    const MjPlace at = mj_place_of(block, row);
    const MjSpan text = row->line.text;
    const MjTally tally = row->tally;
    const MjSummary *before = &block->context.before;
    const MjSummary *after = &block->context.after;

    const MjWord *opening = mj_opening_word(row);
    const MjWord *closing = mj_row_last_word(row);
    const MjTraits any = row->traits;
    const MjTraits first = opening->traits;
    const MjTraits second = opening < closing ? opening[1].traits : 0;
    const MjTraits last = closing->traits;
    const MjTraits last_but_one = closing > row->words ? closing[-1].traits : 0;

    const bool has_key = mj_has_key(row);
    const bool is_closed = mj_row_is_closed(row);
    const bool ends_in_link = last & (MJ_WORD_LINK | MJ_WORD_ADDRESS);
    const size_t indent = row->marker.is_sure ? 0 : row->indent;
    const size_t double_gaps = mj_count_odd_gaps(row, 2);

    const bool into_lower = at.ending & MJ_BREAK_INTO_LOWER;
    const bool after_stop = at.ending & MJ_BREAK_AFTER_STOP;
    const bool breaks_open = at.ending & MJ_BREAK_OPEN;
    const bool breaks_closed = at.ending & MJ_BREAK_CLOSED;
    const bool is_full = mj_is_full(&at);
    const bool below_hangs = mj_hangs_below(&at);

#define FEATURE(name, most, reason, value)                                                         \
    values[MJ_FEATURE_##name] = cut_off((uint64_t)(value), most);
#include "text/judge/features.def"
#undef FEATURE
}

const char *
mj_feature_reason(MjFeature feature)
{
    static const char *const reasons[] = {
#define FEATURE(name, most, reason, value) reason,
#include "text/judge/features.def"
#undef FEATURE
    };

    return reasons[feature];
}
