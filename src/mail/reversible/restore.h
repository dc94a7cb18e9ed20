/* restore: get a message back from its X-Mailjust-Original field.
 *
 * Promises: the result is the message as it was before mj_record(). It keeps what a store has
 *           done since to its fields, the kind of its line ends and the blank lines after it, and
 *           counts that a store has set stay true. Whoever wrote the field, the result has the
 *           same words (see apply.h), and is still one message to a mailbox.
 * Fails:    with MJ_ERROR_UNDECODABLE or MJ_ERROR_LIMIT.
 */
#pragma once

#include "mail/message.h"

/* Whether the header of the message in BYTES has the field. */
bool mj_is_reversible(MjSpan bytes);

/* Gives the role MJ_PART_REVERSIBLE to each message inside MESSAGE that has the field, and to its
 * parts: setting them would spoil that field. */
void mj_mark_reversible_parts(MjMessage *message);

/* BYTES are one message with the field. A store's escapes of From lines are taken off, unless
 * the result is to stand IN_MAILBOX. */
GString *mj_restore(MjSpan bytes, bool in_mailbox, GError **error);

/* Whether the message in BYTES has a sound field that was written for some other body. */
bool mj_has_field_for_other_body(MjSpan bytes);

/* Whether the messages A and B have sound fields that were written for the same body. */
bool mj_is_same_rewriting(MjSpan a, MjSpan b);
