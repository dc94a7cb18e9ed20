/* sequence: how the words of a row follow one another. */
#pragma once

#include "text/read/block.h"

typedef struct {
    size_t lower_run;     /* the most plain words without a capital that follow one another */
    size_t not_plain_run; /* and the most that are not plain */
    size_t common_pairs;  /* such as `of the` and `it is` */
    size_t inner_stops, inner_colons; /* at the ends of plain words before the last */
} MjSequence;

MjSequence mj_sequence_of(const MjRow *row);
