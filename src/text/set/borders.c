#include "text/set/borders.h"

#include "text/spaceless.h"

/* One way of joining is a habit if it is more than this many times as frequent as the other. */
enum { HABIT_RATIO = 2 };

static bool
is_ideograph(gunichar c)
{
    return mj_is_spaceless(c) && g_unichar_isalpha(c);
}

/* Writers differ on `的PPT` and on `好,我`. None puts a space into `好,` or `，PPT`. */
static bool
shows_habit(gunichar left, gunichar right)
{
    if (left <= G_MAXINT8)
        return (g_ascii_isalnum(left) || mj_is_one_of((char)left, ",.;:!?")) && is_ideograph(right);
    return right <= G_MAXINT8 && g_ascii_isalnum(right) && is_ideograph(left);
}

/* Even those who put no spaces elsewhere set a link apart, so that it can be followed. */
static bool
is_beside_link(const MjWord *left, const MjWord *right)
{
    const MjWord *latin = mj_is_spaceless(mj_last_char(left->text)) ? right : left;

    return latin->traits & (MJ_WORD_LINK | MJ_WORD_ADDRESS);
}

static size_t
count_tight_borders(MjSpan word)
{
    size_t count = 0;

    for (MjSpan rest = mj_without_first_char(word); rest.len > 0;) {
        count += shows_habit(mj_first_char(word), mj_first_char(rest));
        word = rest;
        rest = mj_without_first_char(rest);
    }
    return count;
}

static bool
is_spaced_border(const MjWord *left, const MjWord *right)
{
    return shows_habit(mj_last_char(left->text), mj_first_char(right->text)) &&
           !is_beside_link(left, right);
}

MjJoin
mj_border_habit(MjParagraph paragraph)
{
    size_t tight = 0;
    size_t spaced = 0;

    for (const MjRow *row = paragraph.first; row <= paragraph.last; row++) {
        for (const MjWord *word = row->words; word <= mj_row_last_word(row); word++) {
            tight += count_tight_borders(word->text);
            spaced += word > row->words && is_spaced_border(word - 1, word);
        }
    }
    if (tight > HABIT_RATIO * spaced)
        return MJ_JOIN_TIGHT;
    return spaced > HABIT_RATIO * tight ? MJ_JOIN_SPACED : MJ_JOIN_UNKNOWN;
}

MjJoin
mj_join_at_border(const MjWord *above, const MjWord *below, MjJoin habit)
{
    const bool has_ideograph =
        is_ideograph(mj_last_char(above->text)) || is_ideograph(mj_first_char(below->text));
    /* Full-width punctuation brings its own gap. */
    const MjJoin join = has_ideograph ? habit : MJ_JOIN_TIGHT;

    return join == MJ_JOIN_TIGHT && is_beside_link(above, below) ? MJ_JOIN_UNKNOWN : join;
}

bool
mj_border_needs_its_space(const MjWord *left, const MjWord *right)
{
    return mj_is_border(left->text, right->text) && !is_beside_link(left, right);
}
