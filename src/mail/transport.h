/* transport: the lines of a body that a mailbox, a MIME parser or a mail server acts on. Setting
 * a text makes no such line, but encoding it again can, and joining the lines below `From `
 * can make a header of them. */
#pragma once

#include "mail/message.h"

/* Fails with MJ_ERROR_LIMIT if WIRE, as the new body of PART, has more of them than the old one, or
 * has grown too much. */
bool mj_check_transport(const MjMessage *message, const MjPart *part, MjSpan wire, GError **error);
