/* numbers: put `[n]` in the place of a link that is glued to its text, or that stands in a sentence
 * and is too long for a line, and list those links below the text. A long `<link>` on the line
 * below its text counts as glued.
 *
 * No number is one that the text uses itself, and a target has one number however often it occurs.
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* Returns the entries of the list, as strings without line ends. */
GPtrArray *mj_number_links(MjLines *lines, size_t width);

/* Adds ENTRIES below the last words of LINES, which have their regions. */
void mj_list_links(MjLines *lines, const GPtrArray *entries, const MjStyle *style);
