/* forward: the signs, in any language, that another message has been pasted into a text. Each
 * takes a line of an array, and looks at those below it too. */
#pragma once

#include "text/lines.h"

/* Whether a forwarded header starts at FIRST: several fields, one of which is a date. */
bool mj_starts_header_block(const MjLine *first);

/* Whether TITLE stands between dashes and introduces a forwarded message. */
bool mj_starts_forward(const MjLine *title);

/* Whether LINE is the title with which mutt ends one, given that it starts none. */
bool mj_ends_forward(const MjLine *line);
