/* lexicon: the few words whose meaning tells people's writing from that of programs. It is
 * evidence only: text in a language that it lacks is judged by its shape. */
#pragma once

#include "text/read/word.h"

/* A word's key starts at 0 and takes in each byte. The case of ASCII plays no part. */
static inline uint64_t
mj_lexicon_key(uint64_t key, char byte)
{
    return (key + ((unsigned char)byte | ('a' ^ 'A'))) * UINT64_C(0x9E3779B97F4A7C15);
}

/* The meanings of the word with that key, if any. */
MjTraits mj_lexicon_find(uint64_t key);
