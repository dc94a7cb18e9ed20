/* base64: RFC 2045, 6.8. GLib does the arithmetic; it would also skip any garbage in silence. */
#pragma once

#include "base/span.h"

/* Fails with MJ_ERROR_UNDECODABLE unless WIRE is base64 and white space alone. */
GString *mj_base64_decode(MjSpan wire, GError **error);

/* Encodes BYTES with the line length and the final white space of OLD_WIRE. */
GString *mj_base64_encode(MjSpan bytes, MjSpan old_wire, const char *newline);
