/* roles: the judge's reading of a block, with what the user has said laid over it. */
#pragma once

#include "text/read/block.h"
#include "text/style.h"

bool mj_matches_keep_pattern(const MjLine *line, const MjStyle *style);

/* Gives each row its role. */
void mj_assign_roles(MjBlock *block, const MjStyle *style);

/* For a row that was found to be layout: why, in a few words for people. */
const char *mj_reason_for_layout(const MjBlock *block, const MjRow *row, const MjStyle *style);
