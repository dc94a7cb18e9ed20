/* survey: find the parts of the input, and decide which of them are to be set. */
#pragma once

#include "engine/request.h"
#include "mail/encoding/charset.h"
#include "mail/message.h"
#include "mail/parties.h"

/* An editor can save a whole message, header and all, as UTF-16 or with CR for line ends. Returns
 * whether INPUT is such a message; then DECODED, which starts zeroed, has it in UTF-8. */
bool mj_decode_saved_message(MjDecoded *decoded, MjSpan input);

/* Whether INPUT is to be read as a message with MIME parts. */
bool mj_takes_as_message(MjSpan input, MjForm form);

/* The length of the message that INPUT starts with. That is all of INPUT, unless someone has given
 * a mailbox where one message was expected. */
size_t mj_message_length(MjSpan input, MjForm form);

/* Fails with a hint at --mbox if INPUT goes on after LENGTH. */
bool mj_check_one_message(MjSpan input, size_t length, GError **error);

/* The parties in the outermost header of INPUT, or the sender that aerc names in VIEWED. */
MjParties mj_find_parties(MjSpan input, MjForm form, const MjViewedPart *viewed);

/* Adds the parts to MESSAGE. On failure it has those that can still be set, if any, and the
 * error is a warning about the rest. */
bool mj_survey(MjMessage *message, const MjRequest *request, GError **error);
