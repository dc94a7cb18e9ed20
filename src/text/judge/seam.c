#include "text/judge/features.h"

enum {
    /* Wrappers that balance their lines pass over a little room. */
    FULL_ROOM = 3,
    ROOM_PER_GRADE = 6,
    ROOM_GRADES = 6,
    /* Mailers wrap between these columns. */
    NARROWEST_MAILER = 64,
    WIDEST_MAILER = 82,
    PAST_ANY_MAILER = 90,
    /* Under this, a column of short lines is likelier than wrapped prose. */
    NARROW = 48,
    MAX_LAST_WORDS = 3,
};

int
mj_has_seam(const MjPlace *at, unsigned which)
{
    return (at->seam & which) != 0;
}

/* The next word would not have fitted. */
int
mj_is_full(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->room < FULL_ROOM;
}

int
mj_has_room(const MjPlace *at, unsigned which)
{
    return at->seam & which ? (int)CLAMP((at->room + FULL_ROOM) / ROOM_PER_GRADE, 0, ROOM_GRADES)
                            : 0;
}

/* The longest line is always full, so it counts for more if others bear the width out. */
int
mj_is_witnessed(const MjPlace *at, unsigned which)
{
    return mj_is_full(at, which) ? (int)MIN(at->witnesses, 2) : 0;
}

/* A mailer would have broken it here, whatever the lines around say. */
int
mj_is_at_usual_wrap(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->row->columns <= WIDEST_MAILER &&
           (int64_t)at->wrap - at->room > NARROWEST_MAILER + 2 * FULL_ROOM;
}

int
mj_is_past_wrap(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->row->columns > PAST_ANY_MAILER && at->witnesses == 0;
}

int
mj_is_narrow(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->wrap < NARROW;
}

/* It ends in the same column as its neighbour, or as a padded row nearby. */
int
mj_is_flush(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->row->columns == at->wrap &&
           (at->near_padding || mj_count_odd_gaps(at->row, 2) > 0);
}

/* In justified text only a last line is not filled. */
int
mj_is_short_of_padding(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->near_padding && at->row->columns < at->wrap &&
           mj_count_odd_gaps(at->row, 2) == 0;
}

/* A mailer wrapped lines that were already wrapped, and left each one's last words on a line of
 * their own. */
int
mj_is_comb_tooth(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->above != NULL && !mj_row_is_closed(at->above) &&
           at->room >= FULL_ROOM &&
           at->above->columns + at->row->words->width + FULL_ROOM > at->wrap &&
           at->above->columns + at->row->columns - at->row->margin < at->wrap + at->wrap / 2;
}

int
mj_hangs(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->row->marker.sign.len > 0 &&
           at->below->margin > at->row->margin && at->below->marker.sign.len == 0 &&
           at->below->margin <= mj_row_item_column(at->row) + 1;
}

/* Mailers add one stray space freely. */
int
mj_steps_in(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->below->indent > at->row->indent + 1 && !mj_hangs(at, which);
}

/* A paragraph's first line may be indented, so it counts twice further down. */
int
mj_steps_out(const MjPlace *at, unsigned which)
{
    if (!(at->seam & which) || at->below->indent + 1 >= at->row->indent)
        return 0;
    return 1 + (at->above != NULL && at->above->indent + 1 >= at->row->indent);
}

/* No wrapper that broke this row would have let the next one pass. */
int
mj_next_is_longer(const MjPlace *at, unsigned which)
{
    return at->seam & which &&
           at->below->columns > MAX(at->wrap, at->row->columns + at->wrap / 2) &&
           at->below->word_count > MAX_LAST_WORDS;
}

int
mj_next_is_last_words(const MjPlace *at, unsigned which)
{
    return at->seam & which && at->below->tally.all <= MAX_LAST_WORDS &&
           mj_row_last_word(at->below)->traits & MJ_WORD_STOP;
}
