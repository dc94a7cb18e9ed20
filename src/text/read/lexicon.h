/* lexicon: the few words whose meaning tells people's writing from that of programs. It is
 * evidence only: text in a language that it lacks is judged by its shape. */
#pragma once

#include "text/read/packed.h"
#include "text/read/word.h"

/* The meanings, if any, of WORD in any letter case. */
MjTraits mj_lexicon_find(MjSpan word);

/* The same, for a WORD whose first bytes are at hand in HEAD, in lower case. Any bytes after those
 * are in lower case too. */
MjTraits mj_lexicon_find_packed(MjSpan word, MjPacked head);
