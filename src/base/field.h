/* field: the look of a header field, which mail has in its head and text has when it is
 * forwarded. */
#pragma once

#include "base/span.h"

/* The name before the colon (RFC 5322, 2.2), or an empty span if LINE is no field. */
MjSpan mj_field_name(MjSpan line);

/* Whether NAME is one that mail carries, rather than any word before a colon. */
bool mj_is_mail_field(MjSpan name);

/* Whether FIELD, or its name alone, is one of those that describe a MIME entity. */
bool mj_is_content_field(MjSpan field);

/* Whether TEXT holds a time of day such as 9:14. */
bool mj_has_clock_time(MjSpan text);
