#include "text/judge/sequence.h"

static bool
has_all(MjTraits traits, MjTraits wanted)
{
    return (traits & wanted) == wanted;
}

MjSequence
mj_sequence_of(const MjRow *row)
{
    MjSequence sequence = { 0 };
    MjTraits before = 0;
    size_t lower = 0;
    size_t not_plain = 0;

    for (size_t i = 0; i < row->word_count; i++) {
        const MjTraits traits = row->words[i].traits;

        /* A run grows by this word, or goes back to nothing. */
        lower = (lower + 1) * mj_is_uncapitalised(traits);
        not_plain = (not_plain + 1) * !(traits & MJ_WORD_PLAIN);
        sequence.lower_run = MAX(sequence.lower_run, lower);
        sequence.not_plain_run = MAX(sequence.not_plain_run, not_plain);
        sequence.common_pairs += has_all(before & traits, MJ_WORD_COMMON);
        sequence.inner_stops += has_all(before, MJ_WORD_PLAIN | MJ_WORD_STOP);
        sequence.inner_colons += has_all(before, MJ_WORD_PLAIN | MJ_WORD_COLON);
        before = traits;
    }
    /* A run of ideographs counts as several words. */
    sequence.lower_run += row->tally.all - row->word_count;
    return sequence;
}
