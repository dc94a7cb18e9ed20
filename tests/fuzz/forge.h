/* forge: write an X-Mailjust-Original field as a stranger could. */
#pragma once

#include "base/span.h"

/* MESSAGE, which has LF line ends, with a field whose checksums are right. It names the parts at
 * PLACES and unpacks to DATA. */
GString *forge(MjSpan message, const char *places, MjSpan data);

/* The data for one part. */
GString *forge_delta(MjSpan written_fields, MjSpan old_fields, MjSpan old_body);
