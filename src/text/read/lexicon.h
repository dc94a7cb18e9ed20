/* lexicon: the few words whose meaning tells people's writing from that of programs. It is
 * evidence only: text in a language that it lacks is judged by its shape. */
#pragma once

#include "text/read/word.h"

/* The meanings, if any, of WORD, which is in lower case and not empty. */
MjTraits mj_lexicon_find(MjSpan word);

/* The same for a WORD in any case. */
MjTraits mj_lexicon_find_caseless(MjSpan word);
