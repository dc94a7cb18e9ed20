/* parser: run GMime over some bytes, without copying them. */
#pragma once

#include "base/span.h"
#include "mail/cleanups.h"

/* Parses the entity in BYTES, which must outlive it. Its offsets count from their start, and a
 * message/rfc822 part is a leaf. Fails with MJ_ERROR_LIMIT, or with MJ_ERROR_UNDECODABLE if the
 * structure is so broken that two parsers could read it differently. */
GMimeObject *mj_parse_entity(MjSpan bytes, GError **error);

/* The start of a header field's value, with its encoded words decoded. */
char *mj_decode_field(MjSpan value);
