/* oddity: how unlike words some words are, which shows that their charset was misread. */
#pragma once

#include "base/span.h"

typedef struct {
    /* Characters outside ASCII. */
    size_t all;
    size_t latin;   /* that are no letters of another alphabet */
    size_t odd;     /* in words with a symbol among letters, a capital after a small letter, ... */
    size_t foreign; /* in odd words that have little else, or a long run of them */
    size_t private_use;
    /* Words. */
    size_t accented_words; /* ordinary ones, mostly of ASCII letters */
    size_t foreign_words;
} MjOddity;

/* WORDS are UTF-8. Only `private_use` means anything for Chinese, Japanese and Korean. */
MjOddity mj_weigh_oddity(const char *words);
