/* gaps: what the white space within a row says. A neighbour may be NULL. */
#pragma once

#include "text/read/block.h"

/* A gap is odd if it is wider than a space, and no stop or marker before it explains that. Counts
 * those of at least LEAST columns. */
size_t mj_count_odd_gaps(const MjRow *row, size_t least);

/* How many odd gaps of ROW end where one of a neighbour does. A justified row has no columns. */
size_t mj_count_columns(const MjRow *row, const MjRow *above, const MjRow *below);

/* A tab, other than the one after a marker. */
bool mj_has_inner_tab(const MjRow *row);

/* Whether both rows are centred on the same column. */
bool mj_share_middle(const MjRow *row, const MjRow *other);
