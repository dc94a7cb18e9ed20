/* set: the pass that judges each block of a text and sets its prose.
 *
 * A second run changes nothing, because a block's fate depends on nothing that setting another can
 * change, and a new block is written only if it is stable (see proof.h).
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* Gives each of LINES its region, its role and its verdict, and fills OUT, which starts zeroed,
 * with the lines that are to be written. Fails with MJ_ERROR_LIMIT. */
bool mj_set_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error);

/* The same if no pass is to follow: the new lines are written as they come, which halves the memory
 * that a long text takes. NULL if it fails. */
GString *mj_set_and_write_lines(MjLines *lines, const MjStyle *style, GError **error);
