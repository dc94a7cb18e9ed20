/* looks: recognise a block that has been set in this style, even where the judge now misreads it.
 *
 * Setting erases some of what the judge went by: a paragraph may now end on a line that is nearly
 * full, and a short line above a link looks meant.
 */
#pragma once

#include "text/set/typeset.h"

/* BLOCK has been judged. */
bool mj_looks_set(MjTypesetter *typesetter, const MjBlock *block);

/* Whether setting may make a bullet of a block's FIRST word: of one letter before a padded gap
 * ("o   dear"), or of the star of `*The ferry*` once the other star is on another line. */
bool mj_could_become_bullet(const MjWord *first);
