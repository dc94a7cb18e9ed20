/* paragraph: decide whether a paragraph that the judge has found is set or kept, and do that. */
#pragma once

#include "text/set/typeset.h"

/* Appends to OUT the lines that take the place of the paragraph of BLOCK that starts at row FIRST,
 * notes the verdict in its rows, and returns it. A row of layout is a paragraph of its own. */
MjParagraph mj_set_paragraph(MjTypesetter *typesetter, MjBlock *block, const MjRow *first,
                             MjLines *out);

/* Appends the lines of PARAGRAPH, which is one of BLOCK's, unset, and notes REASON in its rows. */
void mj_keep_paragraph(MjBlock *block, MjParagraph paragraph, const char *reason,
                       const MjStyle *style, MjLines *out);

/* Judges BLOCK, and does the same for each of its paragraphs. */
void mj_set_block(MjTypesetter *typesetter, MjBlock *block, MjLines *out);
