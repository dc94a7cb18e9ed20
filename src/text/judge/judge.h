/* judge: tell the prose of a block from its layout, and a wrapper's line breaks from those that
 * the writer meant. Both are one decision: the roles with the best total score, among those that
 * the hard rules allow. The width that the text is to be set in plays no part. */
#pragma once

#include "text/read/block.h"

/* Gives each row its role. With FORCE nothing is weighed: all is prose that the rules allow. */
void mj_judge(MjBlock *block, bool force);

/* For a row that was judged to be layout: the name of the rule, or else the reason whose
 * features weigh most against prose. */
const char *mj_why_layout(const MjBlock *block, const MjRow *row);
