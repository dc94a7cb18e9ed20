/* record: make a rewritten message reversible, by adding X-Mailjust-Original to its header.
 *
 * Promises: the result has been restored once, and gave the very bytes of the old message.
 * Fails:    with MJ_ERROR_LIMIT or MJ_ERROR_UNDECODABLE; the message had better stay as it is.
 */
#pragma once

#include "mail/message.h"

/* The output for OLD, whose parts have their new heads and bodies. IN_MAILBOX is as for
 * mj_restore(). */
GString *mj_record(const MjMessage *old, bool in_mailbox, GError **error);
