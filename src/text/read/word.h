/* word: what a run of non-blank characters says about the text around it. Its traits depend on
 * its own bytes alone. */
#pragma once

#include <stdint.h>

#include "base/span.h"

typedef enum {
    /* Every word has one of these. */
    MJ_WORD_PLAIN = 1 << 0, /* letters, with the punctuation of a sentence */
    MJ_WORD_NUMBER = 1 << 1,
    MJ_WORD_LINK = 1 << 2,
    MJ_WORD_ADDRESS = 1 << 3,
    MJ_WORD_PATH = 1 << 4,
    MJ_WORD_OPTION = 1 << 5,
    MJ_WORD_IDENTIFIER = 1 << 6,
    MJ_WORD_CODE = 1 << 7,   /* has operators or brackets that prose has no use for */
    MJ_WORD_SYMBOL = 1 << 8, /* has neither letters nor digits */

    MJ_WORD_TIME = 1 << 9,
    MJ_WORD_DATE = 1 << 10,
    MJ_WORD_LOWER = 1 << 11, /* the case of the first letter */
    MJ_WORD_CAPITAL = 1 << 12,
    MJ_WORD_SHOUTED = 1 << 13,
    MJ_WORD_SPACELESS = 1 << 14, /* holds text that breaks without a space, such as Chinese */
    MJ_WORD_CONTROL = 1 << 15,   /* holds a code that a terminal would obey */
    MJ_WORD_MARKED = 1 << 16,    /* is more than a word of ASCII and its stops or commas */

    /* How it ends. */
    MJ_WORD_STOP = 1 << 17,
    MJ_WORD_COMMA = 1 << 18,
    MJ_WORD_COLON = 1 << 19,

    /* What it means, as far as lexicon.h knows. */
    MJ_WORD_COMMON = 1 << 20,
    MJ_WORD_PERSONAL = 1 << 21,
    MJ_WORD_COURTESY = 1 << 22,
    MJ_WORD_WROTE = 1 << 23,
    MJ_WORD_CALENDAR = 1 << 24,
    MJ_WORD_COMMAND = 1 << 25,
    MJ_WORD_KEYWORD = 1 << 26,
    MJ_WORD_FAILURE = 1 << 27,
    MJ_WORD_UNIT = 1 << 28,
    MJ_WORD_TITLE = 1 << 29,  /* an abbreviation that a name or a number follows */
    MJ_WORD_OPENER = 1 << 30, /* it can make syntax of a line that it starts */

    MJ_WORD_TECHNICAL = MJ_WORD_PATH | MJ_WORD_OPTION | MJ_WORD_IDENTIFIER | MJ_WORD_CODE,
    MJ_WORD_CLOSING = MJ_WORD_STOP | MJ_WORD_COLON,
} MjTrait;

typedef uint32_t MjTraits;

typedef struct {
    MjSpan text;
    uint32_t column, width;
    MjTraits traits;
} MjWord;

/* Fills WORDS with those of TEXT, which starts with one at COLUMN, and counts them. With IS_SHOWN,
 * they are read as a terminal shows them. */
size_t mj_words_read(MjWord *words, MjSpan text, size_t column, bool is_shown);

/* WORD without the quotes, brackets, emphasis and stops around it. */
MjSpan mj_word_core(MjSpan word);
