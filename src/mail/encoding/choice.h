/* choice: which charset a part's text is read in. The first of these that fits is taken:
 *
 *   1. UTF-8, if the bytes of a message's part are that and not ASCII, whatever its label says
 *   2. the label
 *   3. the user's fallback, or else a guess, if the text is 8-bit
 *
 * Fails: with MJ_ERROR_UNDECODABLE, also for Hebrew in visual order.
 */
#pragma once

#include "mail/encoding/charset.h"
#include "mail/message.h"

/* BYTES are those of PART, without their transfer encoding. DECODED starts zeroed. */
bool mj_decode_part(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error);

/* The first two steps alone, and with no trust in a label of Latin-1. They depend on no option
 * and no statistics. */
bool mj_decode_if_certain(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error);

/* Fails if a second run would take BYTES, which are the text OLD with new line breaks, for another
 * charset. */
bool mj_check_same_guess(const MjDecoded *old, MjSpan old_bytes, MjSpan bytes, const MjPart *part,
                         GError **error);
