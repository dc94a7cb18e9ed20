/* quoted_printable: RFC 2045, 6.7.
 *
 * GMime's encoder rewrites every line and lets a folded one start with `From ` or a boundary,
 * so the encoding is done here.
 */
#pragma once

#include "base/span.h"

GString *mj_quoted_printable_decode(MjSpan wire);

/* Encodes BYTES, which replace what OLD_WIRE held. A line that was there before keeps the
 * spelling it had, and new ones end as the old did; NEWLINE serves if OLD_WIRE has none. Fails
 * with MJ_ERROR_UNDECODABLE if an old line has changed that readers could decode in several ways.
 */
GString *mj_quoted_printable_encode(MjSpan bytes, MjSpan old_wire, const char *newline,
                                    GError **error);
