/* mend: the pass that gives the words that a mailer wrapped out of a quote their marks back.
 *
 * A line only ever rises, to the depth of the line that it goes on from. Giving a replier's own
 * words to someone else is the one grave fault, so in doubt a line stays.
 */
#pragma once

#include "text/mend/tear.h"
#include "text/style.h"

/* The torn lines among LINES, as an array of MjTear, in order. Finds their regions too. */
GArray *mj_find_tears(MjLines *lines, const MjStyle *style);

/* Mends them, and marks each as mended. */
void mj_mend(MjLines *lines, const MjStyle *style);
