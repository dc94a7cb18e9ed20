/* digest: the Content-MD5 field (RFC 1864). */
#pragma once

#include "base/span.h"

/* The value for a part whose decoded body goes from OLD to NEW, or NULL if HEAD has no digest.
 * The RFC hashes text with CRLF line ends. A sender who hashed it as it stands is followed. */
char *mj_renew_digest(MjSpan head, MjSpan old, MjSpan new);
