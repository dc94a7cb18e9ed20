/* classify: tell the prose of a block from its layout, in three steps.
 *
 *   1. line_rules       keep each line that is layout on its face;
 *   2. wrap             join the other lines where a wrapper, not the writer, broke them;
 *   3. paragraph_rules  keep each resulting paragraph that does not read like prose.
 */
#pragma once

#include "text/block.h"
#include "text/style.h"

/* Sets `reason` and `runs_on` in every row. */
void mj_classify(MjBlock *block, const MjStyle *style);
