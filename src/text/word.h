/* word: what a run of non-blank characters says about the text around it, in any language. */
#pragma once

#include <stdint.h>

#include "base/span.h"

typedef enum {
    MJ_WORD_PLAIN,     /* letters, with the punctuation of a sentence */
    MJ_WORD_NEUTRAL,   /* a number, a dash, a link: at home anywhere */
    MJ_WORD_TECHNICAL, /* a path or an identifier: prose may name one */
    MJ_WORD_CODE,      /* has operators or brackets that prose has no use for */
} MjWordKind;

typedef enum { MJ_CASE_NONE, MJ_CASE_LOWER, MJ_CASE_UPPER } MjCase;

typedef struct {
    MjSpan text;
    uint32_t column;
    uint32_t width;
    MjWordKind kind;
    bool only_letters; /* of ASCII: the common case, which needs no closer look */
    bool is_inert;     /* known to mean nothing at the start of a line */
} MjWord;

MjWordKind mj_word_kind(MjSpan word);

/* The case of the first letter, behind any opening quote or bracket. */
MjCase mj_word_case(MjSpan word);

/* Whether WORD closes a sentence, or opens what follows with a colon. */
bool mj_word_ends_sentence(MjSpan word);

bool mj_word_is_link(MjSpan word);

/* Whether WORD is the first half of one that was split at a line end. */
bool mj_word_is_hyphenated(MjSpan word);
