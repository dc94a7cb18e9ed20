/* shape: how a row stands among its neighbours: its gaps, and the break below it. A neighbour may
 * be NULL. */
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
} MjSeam;

typedef struct {
    const MjRow *above, *below; /* NULL at the block's edge */
    MjSeam seam;                /* with the row below */
    size_t wrap;                /* the width that the writer seems to have wrapped at */
    int64_t room;               /* what the next word would have left of that */
    size_t witnesses;           /* other rows nearby that a wrapper broke at about that width */
    bool is_padded;             /* its gaps are wide, but spread as evenly as justifying does it */
} MjPlace;

MjPlace mj_place_of(const MjBlock *block, const MjRow *row);

/* How many of ROW's gaps are wider than a space for no reason such as a stop or a marker, and at
 * least LEAST columns wide. */
size_t mj_count_odd_gaps(const MjRow *row, size_t least);

size_t mj_count_aligned_gaps(const MjRow *row, const MjRow *other);
bool mj_share_middle(const MjRow *row, const MjRow *other);

/* Whether ROW holds the last words of the row ABOVE, which was wrapped once more at WRAP. */
bool mj_is_comb_tooth(const MjRow *row, const MjRow *above, size_t wrap);
