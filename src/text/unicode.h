/* unicode: how wide text is, and where it breaks and joins without a space. All text is valid
 * UTF-8, and the locale plays no part. */
#pragma once

#include "base/span.h"

/* Display columns, by grapheme cluster. */
size_t mj_text_width(MjSpan text);

gunichar mj_first_char(MjSpan text);
gunichar mj_last_char(MjSpan text);

/* Chinese and Japanese. Korean is written with spaces, like English. */
bool mj_is_spaceless(gunichar c);
size_t mj_count_spaceless(MjSpan text);

/* Whether a line break between LEFT and RIGHT stands for no space at all. */
bool mj_joins_tightly(MjSpan left, MjSpan right);

/* In Thai and its kin a break may or may not stand for a space; only a dictionary can tell. */
bool mj_join_is_unknowable(MjSpan left, MjSpan right);

/* Appends to PIECES, an array of MjSpan, the parts of WORD between the breaks that UAX #14
 * allows and that mj_joins_tightly() would undo. */
void mj_split_spaceless(MjSpan word, GArray *pieces);
