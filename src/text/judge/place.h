/* place: a row among its neighbours, with the measures that several features share. */
#pragma once

#include "text/read/block.h"

/* How the words on both sides of a line break read. */
typedef enum {
    MJ_SEAM_NONE = 0,            /* the block ends */
    MJ_SEAM_INTO_LOWER = 1 << 0, /* in mid-sentence, and no capital follows */
    MJ_SEAM_INTO_CAPITAL = 1 << 1,
    MJ_SEAM_AFTER_STOP = 1 << 2,
    MJ_SEAM_AFTER_COLON = 1 << 3,
    MJ_SEAM_OPEN = MJ_SEAM_INTO_LOWER | MJ_SEAM_INTO_CAPITAL,
    MJ_SEAM_CLOSED = MJ_SEAM_AFTER_STOP | MJ_SEAM_AFTER_COLON,
    MJ_SEAM_ANY = MJ_SEAM_OPEN | MJ_SEAM_CLOSED,
} MjSeam;

typedef struct {
    const MjBlock *block;
    const MjRow *row;
    const MjRow *above, *below; /* NULL at the block's edge */
    MjSeam seam;                /* with the row below */
    size_t wrap;                /* the width that the writer seems to have wrapped at */
    int64_t room;               /* what the next word would have left of that */
    size_t witnesses;           /* other rows nearby that a wrapper broke at about that width */
    bool near_padding;          /* this row or one nearby was stretched to that width */
} MjPlace;

MjPlace mj_place_of(const MjBlock *block, const MjRow *row);

/* How many of ROW's gaps are wider than a space for no reason such as a stop or a marker, and at
 * least LEAST columns wide. */
size_t mj_count_odd_gaps(const MjRow *row, size_t least);

/* Whether WORD, which is not the first of ROW, follows such a gap. */
bool mj_follows_odd_gap(const MjRow *row, const MjWord *word);
