/* lexicon: the few words whose meaning tells people's writing from that of programs. It is
 * evidence only: text in a language that it lacks is judged by its shape. */
#pragma once

#include "text/read/word.h"

/* The meanings, if any, of the word that mj_hash_with() gives that HASH. */
MjTraits mj_lexicon_find(uint64_t hash);
