/* forward: the signs, in any language, that another message has been pasted into a text. Each
 * takes a line of an array, and looks at those below it too. */
#pragma once

#include "text/lines.h"

/* Whether a forwarded header starts at FIRST: several fields, one of which is a date. */
bool mj_starts_header_block(const MjLine *first);

/* The same, but the fields may be wrapped. That is too little evidence in running text. */
bool mj_starts_wrapped_header(const MjLine *first);

/* How many lines from FIRST on say who wrote what follows, as `On 4 March 2026, Robin wrote:` does;
 * 0 if they do not. */
size_t mj_attribution_length(const MjLine *first);

/* Whether TITLE, which most mailers put between dashes, introduces a forwarded message. */
bool mj_starts_forward(const MjLine *title);

/* Whether LINE is a title like those with which mutt opens and closes one. */
bool mj_is_mutt_title(const MjLine *line);
