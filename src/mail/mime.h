/* mime: find the parts of a message (RFC 2045 and 2046), at any depth.
 *
 * Promises: a part has the role MJ_PART_TEXT only if it is inline text/plain, and nothing around
 *           it is signed, encrypted, a report or attached. Such containers are not entered.
 *           A resource of a multipart/related counts as attached.
 * Fails:    with MJ_ERROR_LIMIT, or MJ_ERROR_UNDECODABLE for a broken message, and leaves no
 *           parts. A broken part inside a sound message has the role MJ_PART_BROKEN instead.
 */
#pragma once

#include "mail/message.h"

/* LENGTH says how many of the message's bytes are the message proper. */
bool mj_find_mime_parts(MjMessage *message, size_t length, GError **error);
