/* spaceless: scripts that put no space between words, and where their lines break and join. */
#pragma once

#include "text/unicode.h"

/* Chinese and Japanese. Korean is written with spaces, like English. */
bool mj_is_spaceless(gunichar c);

/* Counts those, and the zero-width spaces that stand between the words of Thai and its kin. */
size_t mj_count_spaceless(MjSpan text);

/* Whether a line break between LEFT and RIGHT stands for no space at all. */
bool mj_joins_tightly(MjSpan left, MjSpan right);

/* Whether Chinese or Japanese meets other text between LEFT and RIGHT. A line break there may or
 * may not stand for a space; see set/borders.h. */
bool mj_is_border(MjSpan left, MjSpan right);

/* In Thai and its kin a break may or may not stand for a space; only a dictionary can tell. */
bool mj_join_is_unknowable(MjSpan left, MjSpan right);

/* Appends to PARTS, an array of MjSpan, the parts of WORD between the breaks that UAX #14
 * allows and that mj_joins_tightly() would undo. */
void mj_split_spaceless(MjSpan word, GArray *parts);
