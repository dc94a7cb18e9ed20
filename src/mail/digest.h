/* digest: the Content-MD5 field (RFC 1864). */
#pragma once

#include "base/span.h"

/* The value for a part whose decoded body goes from OLD to NEW, or NULL if HEAD has no digest.
 * The RFC hashes text with CRLF line ends. If the sender hashed the old text with its own line
 * ends, the new one is hashed so too. */
char *mj_renew_digest(MjSpan head, MjSpan old, MjSpan new);
