/* region: the pass that finds the lines that are kept whatever they hold. Most regions are opened
 * by a line such as `-- ` or a fence, and unlike a block they run on over blank lines. */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* Gives each line its region and its `in_hunk`. Under `force` a signature is only its `--` line,
 * and no line is taken for a header or for torn. */
void mj_find_regions(MjLines *lines, const MjStyle *style);

/* A few words for people. */
const char *mj_region_name(MjRegion region);

/* Whether not even mending and tidying may touch the lines of REGION. */
bool mj_region_is_untouchable(MjRegion region);

bool mj_is_signature_separator(const MjLine *line);
