/* rules: the few things about a row that are certain, and that no weight can overrule. */
#pragma once

#include "text/read/block.h"

/* The name of the rule by which ROW is layout, or NULL. With FORCE only those apply that keep a
 * text safe. */
const char *mj_rule_for(const MjRow *row, bool force);

/* Whether ROW surely starts an item of a list, or has the indent of a Chinese or Japanese
 * paragraph. A wrapped sentence can put one dash or number at the start of a line by accident. */
bool mj_starts_item(const MjBlock *block, const MjRow *row);
