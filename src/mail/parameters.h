/* parameters: the value of a Content-Type field as bytes (RFC 2045, 5.1). */
#pragma once

#include "base/span.h"

/* VALUE with a space for each comment. A parenthesis that is never closed opens none. */
char *mj_without_comments(MjSpan value);

/* Whether a parameter follows a quote or a parenthesis that is never closed. Only some parsers
 * would see it. */
bool mj_hides_parameter(MjSpan value);

/* Appends VALUE with the parameter FIRST, which may be empty, in the place of format and delsp. */
void mj_replace_flow_parameters(MjSpan value, const char *first, GString *out);
