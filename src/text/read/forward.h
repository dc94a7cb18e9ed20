/* forward: the signs, in any language, that another message has been pasted into a text. */
#pragma once

#include "base/line.h"

/* Whether TEXT starts with a forwarded header: several fields, one of which is a date. */
bool mj_starts_header_block(MjSpan text);

/* Whether TEXT starts with a title between dashes that introduces a forwarded message. */
bool mj_starts_forward(MjSpan text);

/* Whether LINE is the title with which mutt ends one, given that it starts none. */
bool mj_ends_forward(const MjLine *line);
