/* settled: recognise a block that is already set in this style.
 *
 * Setting a block erases the evidence that the classifier went by: a ragged line beside a link
 * now looks deliberate, and the end of a paragraph may fall on a full line. So the classifier
 * is not asked to read set text. A block is left alone if it can be cut into kept lines and
 * paragraphs that the typesetter would reproduce byte for byte.
 */
#pragma once

#include "text/typeset.h"

/* BLOCK has been classified. The work is linear in its size. */
bool mj_block_is_settled(MjTypesetter *typesetter, const MjBlock *block, GString *scratch);
