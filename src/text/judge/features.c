#include "text/judge/features.h"

#include "text/judge/gaps.h"
#include "text/judge/place.h"
#include "text/judge/punctuation.h"
#include "text/judge/sequence.h"
#include "text/judge/wording.h"

/* Counts of words. */
enum {
    CLAUSE_WORDS = 5,          /* the fewest that usually make a clause */
    KEY_WORDS = 2,             /* the most in a row such as `Test setup:` */
    LABEL_WORDS = 6,           /* the most in a row such as `The full report: LINK` */
    PARAGRAPH_WORDS = 6,       /* a shorter block says little about its neighbours */
    SHORT_ROW_WORDS = 3,       /* the most in a name, or in the last words of a paragraph */
    WORDS_PER_COMMON_WORD = 4, /* in prose, at most */
    EVERYDAY_RARITY = 4,       /* how many times rarer everyday words are than common ones */
};

/* Columns. */
enum {
    BLOCK_INDENT = 3,
    DEEP_INDENT = 12,
    WIDE_GAP = 4,
    WIDTH_STEP = 12,
    NARROW_WRAP = 48,
    WIDE_ROW = 56,
    EDITOR_WIDTH = 72,
    MIME_WIDTH = 76,
    TERMINAL_WIDTH = 80,
    UNWRAPPED_ROW = 90,
};

/* `The` and `Try` have their capital for no other reason; `Paris` may stand anywhere. */
static bool
opens_sentence(MjTraits word)
{
    return word & MJ_WORD_CAPITAL && word & (MJ_WORD_COMMON | MJ_WORD_EVERYDAY | MJ_WORD_COURTESY);
}

static bool
is_like_sentence(MjTraits first, MjTally tally)
{
    return first & MJ_WORD_PLAIN && !(first & MJ_WORD_LOWER) && tally.plain >= CLAUSE_WORDS;
}

/* In any language. */
static bool
is_like_greeting(MjTraits last, MjTally tally)
{
    return last & MJ_WORD_COMMA && tally.all <= SHORT_ROW_WORDS && tally.plain == tally.all;
}

/* `Try this:` does; `Sam wrote:` introduces prose. */
static bool
introduces(MjTraits last)
{
    return last & MJ_WORD_COLON && !(last & MJ_WORD_WROTE);
}

static bool
is_prose(const MjSummary *block)
{
    return block->tally.all >= PARAGRAPH_WORDS &&
           WORDS_PER_COMMON_WORD * block->tally.common >= block->tally.all;
}

static uint32_t
common_share(const MjRow *row)
{
    return row != NULL ? mj_eighths(row->tally.common, row->tally.all) : 0;
}

static uint32_t
not_plain_share(const MjRow *row)
{
    return row != NULL ? mj_eighths(row->tally.all - row->tally.plain, row->tally.all) : 0;
}

/* A value of zero is written too, and then written over: nothing foretells which it will be, and a
 * test costs more than the write. */
MJ_SPECIALISED static inline void
note(MjFinding **next, MjFeature feature, uint64_t value, uint64_t most)
{
    **next = (MjFinding){ (uint16_t)feature, (int16_t)(most > 1 ? MIN(value, most) : 1) };
    *next += value > 0;
}

void
mj_observe_block(const MjBlock *block, MjObservation *restrict seen)
{
    const MjTally tally = block->tally;
    const MjRow *last_row = mj_block_end(block) - 1;
    const size_t depth = last_row->line.depth;
    const MjSummary *before = &block->context.before;
    const MjSummary *after = &block->context.after;
    MjFinding *end = seen->found + seen->count;

#define FEATURE(name, most, reason, value)
#define BLOCK_FEATURE(name, most, reason, value)                                                   \
    note(&end, MJ_FEATURE_##name, (uint64_t)(value), most);
#include "text/judge/features.def"
    seen->count = (size_t)(end - seen->found);
}

void
mj_observe_row(const MjBlock *block, const MjRow *row, MjObservation *restrict seen)
{
    const MjPlace at = mj_place_of(block, row);
    const MjSpan text = row->line.text;
    const MjTally tally = row->tally;
    const MjSequence sequence = mj_sequence_of(row);
    const MjPunctuation punctuation = mj_punctuation_of(text);
    const MjRow *last_row = mj_block_end(block) - 1;

    const MjWord *opening = mj_opening_word(row);
    const MjTraits any = row->traits;
    const MjTraits first = opening->traits;
    const MjTraits second = opening < mj_row_last_word(row) ? opening[1].traits : 0;
    const MjTraits last = mj_row_last_word(row)->traits;
    const MjTraits next = at.below != NULL ? at.below->words->traits : 0;

    const char last_byte = mj_span_last(text);
    const size_t indent = row->marker.is_sure ? 0 : row->indent;
    const size_t double_gaps = mj_count_odd_gaps(row, 2);

    const bool into_lower = at.ending & MJ_BREAK_INTO_LOWER;
    const bool breaks_open = at.ending & MJ_BREAK_OPEN;
    const bool breaks_closed = at.ending & MJ_BREAK_CLOSED;
    const bool is_full = mj_is_full(&at);
    const bool below_hangs = mj_hangs_below(&at);
    MjFinding *end = seen->found + seen->count;

#define FEATURE(name, most, reason, value) note(&end, MJ_FEATURE_##name, (uint64_t)(value), most);
#define BLOCK_FEATURE(name, most, reason, value)
#include "text/judge/features.def"
    seen->count = (size_t)(end - seen->found);
}

MjObservation
mj_observe(const MjBlock *block, const MjRow *row)
{
    MjObservation seen = { 0 };

    mj_observe_block(block, &seen);
    mj_observe_row(block, row, &seen);
    return seen;
}

const char *
mj_reason_of(MjFinding finding)
{
    static const struct {
        int most;
        const char *reason;
    } features[] = {
#define FEATURE(name, most, reason, value) { most, reason },
#define BLOCK_FEATURE FEATURE
#include "text/judge/features.def"
    };
    const bool is_faint = 2 * finding.value < features[finding.feature].most;

    return is_faint ? NULL : features[finding.feature].reason;
}
