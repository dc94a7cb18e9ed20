/* frame: where a message starts and ends, and whether some bytes are one at all. */
#pragma once

#include "base/span.h"

/* How far past the start of an envelope line one must read to know it for one. */
enum { MJ_ENVELOPE_REACH = 2048 };

/* The `From ` line that BYTES start with, or an empty span. Prose may start with that word too,
 * so the line needs one of these:
 *
 *   - a full date
 *   - a year and a time, and a header field below it
 *   - fields below it, one of which is well known
 *   - a sender's name, and any well-formed header below it
 */
MjSpan mj_envelope(MjSpan bytes);

/* Whether TEXT starts with `From `, perhaps after some `>`. A mailbox adds a `>` to such a line,
 * and its reader may take one off. */
bool mj_is_from_line(MjSpan text);

/* Whether BYTES start with the envelope line that `git format-patch` writes. */
bool mj_is_patch_envelope(MjSpan bytes);

/* The length of the first message of a mailbox: up to where its Content-Length says, if the next
 * message starts there, or else up to the next envelope line. COMPLETE says that nothing follows
 * BYTES; without it the result is 0 if they are too few to tell. */
size_t mj_first_message_length(MjSpan bytes, bool complete);

/* Whether BYTES start with header fields, at least one of which mail carries. */
bool mj_starts_with_fields(MjSpan bytes);

/* Whether BYTES are a message, sound or broken, rather than bare text. */
bool mj_is_message(MjSpan bytes);

/* BYTES without their prelude: a byte-order mark and an envelope line, if they have those. */
MjSpan mj_skip_prelude(MjSpan bytes);

/* Also without the earlier envelope lines, which a mailbox has escaped under its own. */
MjSpan mj_skip_envelopes(MjSpan bytes);
