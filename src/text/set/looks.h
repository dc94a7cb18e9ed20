/* looks: recognise a block of several paragraphs that has been set in this style.
 *
 * Setting erases some of what the judge went by: a paragraph may now end on a line that is nearly
 * full. So each row is looked at on its own, and a break that may have been meant is let pass.
 */
#pragma once

#include "text/set/typeset.h"

/* BLOCK has been judged. SCRATCH is overwritten. */
bool mj_looks_set(MjTypesetter *typesetter, const MjBlock *block, GString *scratch);
