/* edit: change the words of a line, but never how the lines around it are read. */
#pragma once

#include "text/lines.h"

/* Whether the quote of LINE holds letters, so that dropping it could lose a word: the `com>` that
 * ends a broken link reads as a quote mark, like the initials in `JD>`. */
bool mj_quote_has_letters(const MjLine *line);

/* Gives LINE, one of LINES, the words of TEXT. Returns false and does nothing if the line would
 * then open another quote, a signature, a fence or the like. */
bool mj_reword_line(MjLines *lines, MjLine *line, MjSpan text);

/* Whether LINE and the one below have words under the same quote, and both may be changed. */
bool mj_can_join_below(const MjLine *line);

/* Appends to TEXT, which holds that of FIRST, the texts of the lines that belong to it. Returns the
 * last of those, or FIRST. */
typedef const MjLine *MjJoiner(GString *text, const MjLine *first, void *state);

/* Makes one line of each run that JOIN finds, going down LINES. */
void mj_join_lines(MjLines *lines, MjJoiner *join, void *state);
