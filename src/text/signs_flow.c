#include "text/signs.h"

#include "text/syntax.h"

enum {
    /* Mailers wrap between 65 and 80 columns. */
    NARROWEST_MAILER = 65,
    WIDEST_MAILER = 80,
    HAND_WRAP_SLACK = 8,
    MIN_SENTENCE_WORDS = 4,
};

static size_t
columns_if_joined(MjPlace at)
{
    return at.row[-1].columns + 1 + at.block->words[at.row->first_word].width;
}

/* The rest of a long line of layout, which its writer folded or a mailer wrapped. */
bool
mj_is_overflow_of_above(MjPlace at)
{
    const MjRow *above = at.row - 1;

    return at.row->margin > above->margin + 1 ||
           (columns_if_joined(at) > NARROWEST_MAILER && above->columns <= WIDEST_MAILER &&
            !mj_row_ends_sentence(at.block, above));
}

/* The line above is prose that ran out of room before its sentence ended. */
bool
mj_is_mid_sentence(MjPlace at)
{
    if (!mj_above_is(at, MJ_REASON_PROSE))
        return false;

    const MjRow *above = at.row - 1;
    const size_t wrap = at.row->word_count > 1 ? MIN(at.row->columns, WIDEST_MAILER) : 0;

    return above->tally.plain >= MIN_SENTENCE_WORDS && !mj_row_ends_sentence(at.block, above) &&
           columns_if_joined(at) + HAND_WRAP_SLACK > MAX(wrap, NARROWEST_MAILER) &&
           (at.row->margin <= above->margin + 1 ||
            mj_is_list_marker(mj_place_word(mj_above(at), 0)));
}
