/* word: what a run of non-blank characters says about the text around it. Its traits depend on
 * its own bytes alone. */
#pragma once

#include <stdint.h>

#include "base/span.h"

#define MJ_TRAIT(bit) (UINT64_C(1) << (bit))

typedef enum {
    /* What kind of word it is. Every word has one of these. */
    MJ_WORD_PLAIN = MJ_TRAIT(0), /* letters, with the punctuation of a sentence */
    MJ_WORD_NUMBER = MJ_TRAIT(1),
    MJ_WORD_LINK = MJ_TRAIT(2),
    MJ_WORD_ADDRESS = MJ_TRAIT(3),
    MJ_WORD_PATH = MJ_TRAIT(4),
    MJ_WORD_OPTION = MJ_TRAIT(5),
    MJ_WORD_IDENTIFIER = MJ_TRAIT(6),
    MJ_WORD_CODE = MJ_TRAIT(7),   /* has operators or brackets that prose has no use for */
    MJ_WORD_SYMBOL = MJ_TRAIT(8), /* has neither letters nor digits */

    /* What it holds. */
    MJ_WORD_TIME = MJ_TRAIT(9),
    MJ_WORD_DATE = MJ_TRAIT(10),
    MJ_WORD_LOWER = MJ_TRAIT(11), /* the case of the first letter */
    MJ_WORD_CAPITAL = MJ_TRAIT(12),
    MJ_WORD_SHOUTED = MJ_TRAIT(13),    /* capitals only */
    MJ_WORD_SPACELESS = MJ_TRAIT(14),  /* text that breaks without a space, such as Chinese */
    MJ_WORD_CONTROL = MJ_TRAIT(15),    /* a code that a terminal would obey */
    MJ_WORD_PUNCTUATED = MJ_TRAIT(16), /* ASCII that is neither a letter nor a digit */
    MJ_WORD_SPECIAL = MJ_TRAIT(17),    /* such ASCII, other than . , ! ? ' and - */
    MJ_WORD_NON_ASCII = MJ_TRAIT(18),

    /* How it ends. */
    MJ_WORD_STOP = MJ_TRAIT(19),
    MJ_WORD_COMMA = MJ_TRAIT(20),
    MJ_WORD_COLON = MJ_TRAIT(21),

    /* What it means, as far as lexicon.c knows. */
    MJ_WORD_COMMON = MJ_TRAIT(22),   /* the, of, und */
    MJ_WORD_PERSONAL = MJ_TRAIT(23), /* I, maybe */
    MJ_WORD_EVERYDAY = MJ_TRAIT(24), /* try, idea */
    MJ_WORD_COURTESY = MJ_TRAIT(25), /* hello, regards */
    MJ_WORD_WROTE = MJ_TRAIT(26),
    MJ_WORD_CALENDAR = MJ_TRAIT(27),   /* Mon, June */
    MJ_WORD_COMMAND = MJ_TRAIT(28),    /* sudo, git */
    MJ_WORD_KEYWORD = MJ_TRAIT(29),    /* struct, return */
    MJ_WORD_DIAGNOSTIC = MJ_TRAIT(30), /* error, info */
    MJ_WORD_OUTPUT = MJ_TRAIT(31),     /* unpacking, status */
    MJ_WORD_UNIT = MJ_TRAIT(32),       /* km, MHz */
    MJ_WORD_TITLE = MJ_TRAIT(33),     /* an abbreviation that a name or a number follows: Dr, fig */
    MJ_WORD_AUXILIARY = MJ_TRAIT(34), /* is, has, would */
    MJ_WORD_CONNECTIVE = MJ_TRAIT(35), /* but, because, which */
    MJ_WORD_ARTICLE = MJ_TRAIT(36),    /* the, a, this */

    MJ_WORD_TECHNICAL = MJ_WORD_PATH | MJ_WORD_OPTION | MJ_WORD_IDENTIFIER | MJ_WORD_CODE,
    MJ_WORD_CLOSING = MJ_WORD_STOP | MJ_WORD_COLON,
} MjTrait;

typedef uint64_t MjTraits;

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

/* Dr., U.S., e.g. or an initial. */
bool mj_is_abbreviation(const MjWord *word);

bool mj_is_year(MjSpan number);

/* A plain word that starts with a small letter, or is of a script that has no capitals. */
static inline bool
mj_is_uncapitalised(MjTraits word)
{
    return (word & (MJ_WORD_PLAIN | MJ_WORD_CAPITAL)) == MJ_WORD_PLAIN;
}
