/* garbling: the signs that some words were decoded in the wrong charset, as "cafÃ©" was. */
#pragma once

#include "base/span.h"

/* A word is garbled if it has a symbol among its letters, a capital after a small letter, letters
 * of two alphabets, or the like. It is misread if, beyond that, little of it is ASCII: then it is
 * no stray character, but text in another alphabet. */
typedef struct {
    /* Counts of the characters outside ASCII. */
    size_t all;
    size_t latin;   /* in words without letters of another alphabet */
    size_t garbled; /* in garbled words */
    size_t misread; /* in misread words */
    size_t private_use;
    /* Counts of words. */
    size_t accented_words; /* not garbled, and mostly of ASCII letters */
    size_t misread_words;
} MjGarbling;

/* WORDS are UTF-8. Only `private_use` means anything for Chinese, Japanese and Korean. */
MjGarbling mj_measure_garbling(const char *words);
