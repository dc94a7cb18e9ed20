/* reader: how the self-check reads lines, soft breaks and quote marks. The rules are spelt
 * out again here on purpose; see verify.h. */
#pragma once

#include "base/span.h"
#include "text/style.h"

typedef struct {
    MjTextFormat format;
    MjSpan rest;     /* the lines that are still to be read */
    GString *joined; /* holds the present line, if it had soft breaks */
    MjSpan words;    /* of the present line, without marks and without blanks around them */
    size_t depth;
} MjCheckReader;

MjCheckReader mj_check_reader_open(MjSpan text, MjTextFormat format);
void mj_check_reader_clear(MjCheckReader *reader);

/* Moves on to the next line that has words. False at the end of the text. */
bool mj_check_reader_next(MjCheckReader *reader);
