/* item: where the items of a list start. */
#pragma once

#include "text/measure.h"

/* Whether ROW has a list marker and words after it. */
bool mj_row_has_marker(const MjBlock *block, const MjRow *row);

/* Whether HEAD has a marker and ROW starts under the word that follows it. */
bool mj_hangs_under(const MjBlock *block, const MjRow *head, const MjRow *row);

/* Whether ROW starts an item, rather than going on with the paragraph that began at HEAD. A
 * wrapped sentence can put a dash or a number at the start of a line by accident. */
bool mj_starts_item(MjRun run, const MjRow *head, const MjRow *row, size_t wrap);
