/* draft: the line breaks of what someone has just typed. A break is meant, unless the editor's
 * wrapping or a later edit explains it. */
#pragma once

#include "text/read/block.h"
#include "text/style.h"

/* Whether BLOCK holds the own words of a draft's writer. */
bool mj_is_own_draft(const MjBlock *block, const MjStyle *style);

/* Starts a paragraph after each break that was meant. BLOCK is such a one, and has been judged. */
void mj_keep_typed_breaks(MjBlock *block, const MjStyle *style);

/* Whether ROW, in such a BLOCK, is joined to the row above though the writer may not want that. */
bool mj_is_unsure_join(const MjBlock *block, const MjRow *row, const MjStyle *style);
