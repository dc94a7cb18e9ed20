/* wrap: tell the line breaks that a wrapper made from those that the writer meant. */
#pragma once

#include "text/block.h"

/* Sets `runs_on` in each row of prose whose break was a wrapper's. WIDTH is the width that the
 * text is about to be set in: lines as narrow as that need no other excuse. */
void mj_join_wrapped_lines(MjBlock *block, size_t width);
