/* place: how a row stands among its neighbours, and above all whether the break below it looks
 * like a wrapper's or like one that the writer meant. */
#pragma once

#include "text/read/block.h"

/* How the words on both sides of a line break read. */
typedef enum {
    MJ_BREAK_NONE = 0,            /* the block ends */
    MJ_BREAK_INTO_LOWER = 1 << 0, /* in mid-sentence, and no capital follows */
    MJ_BREAK_INTO_CAPITAL = 1 << 1,
    MJ_BREAK_AFTER_STOP = 1 << 2,
    MJ_BREAK_AFTER_COLON = 1 << 3,
    MJ_BREAK_OPEN = MJ_BREAK_INTO_LOWER | MJ_BREAK_INTO_CAPITAL,
    MJ_BREAK_CLOSED = MJ_BREAK_AFTER_STOP | MJ_BREAK_AFTER_COLON,
} MjBreakKind;

typedef struct {
    const MjRow *row;
    const MjRow *above, *below; /* NULL at the block's edge */
    MjBreakKind ending;
    size_t wrap;           /* the width that the writer seems to have wrapped at */
    size_t with_next_word; /* how wide the row would be with the first word from below */
    size_t wrapped_alike;  /* how many other rows nearby a wrapper broke at about that width */
    struct {
        size_t closed, as_wide, personal, output_above, requests, added;
    } near; /* how many other rows nearby are so */
} MjPlace;

MjPlace mj_place_of(const MjBlock *block, const MjRow *row);

/* Whether the next word would not have fitted, or only just. */
bool mj_is_full(const MjPlace *at);

/* About how many more words the row had room for, after the next one. */
size_t mj_room_in_words(const MjPlace *at);

/* Whether the break is where a mailer's default width would have put it. */
bool mj_breaks_at_usual_width(const MjPlace *at);

/* This row and the next start with a capital, the next one on a word such as `The`. */
bool mj_breaks_like_verse(const MjPlace *at);

/* Whether the row above ends in mid-sentence, and had no room for this one's first word. */
bool mj_is_wrapped_into(const MjPlace *at);

/* Whether the row starts an item, and the next one is indented to the item's text. */
bool mj_hangs_below(const MjPlace *at);

/* Whether ROW is indented further than OTHER, by more than a stray space. */
bool mj_is_deeper(const MjRow *row, const MjRow *other);

/* Whether ROW stands further in than those around it, as the first line of a paragraph may. */
bool mj_has_first_line_indent(const MjBlock *block, const MjRow *row);

/* Whether the row belongs to an item, and the next one starts a sentence at the list's margin. */
bool mj_leaves_list(const MjBlock *block, const MjPlace *at);

/* No wrapper that broke this row would have let the next one through. */
bool mj_is_much_longer_below(const MjPlace *at);

/* Whether a sentence seems to come in from above and to go on below. */
bool mj_is_amid_sentence(const MjPlace *at);
