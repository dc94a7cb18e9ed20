/* lexicon: the few words whose meaning tells people's writing from that of programs. It is
 * evidence only: text in a language that it lacks is judged by its shape. */
#pragma once

#include "text/read/word.h"

/* A word's key starts at 0 and takes in each byte. The case of ASCII plays no part. */
static inline uint64_t
mj_lexicon_key(uint64_t key, char byte)
{
    return (key << CHAR_BIT | key >> (CHAR_BIT * (sizeof key - 1))) ^
           ((unsigned char)byte | ('a' ^ 'A'));
}

/* The meanings of the word with that key, if any. */
MjTraits mj_lexicon_find(uint64_t key);
