/* content: a part's text as UTF-8, and the way back into the part.
 *
 * Promises: the part keeps its charset and its transfer encoding, and its new body has no line
 *           that a mailbox, a MIME parser or a mail server would treat differently.
 * Fails:    with MJ_ERROR_UNDECODABLE or MJ_ERROR_LIMIT, and leaves the part as it was.
 */
#pragma once

#include "mail/encoding/charset.h"
#include "mail/message.h"

typedef struct {
    GString *storage;
    MjSpan bytes; /* without the transfer encoding */
    MjDecoded decoded;
    bool crlf; /* the line end to use, should the text have none */
} MjContent;

void mj_content_clear(MjContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjContent, mj_content_clear)

/* Takes off the transfer encoding, and no more. CONTENT starts zeroed. */
bool mj_content_open(MjContent *content, const MjPart *part, GError **error);

/* Takes off the transfer encoding and the charset. CONTENT starts zeroed. */
bool mj_content_read(MjContent *content, const MjPart *part, GError **error);

/* Makes TEXT the new body of PART, which is one of MESSAGE's, and takes TEXT over. */
bool mj_content_replace(const MjContent *content, const MjMessage *message, MjPart *part,
                        GString *text, GError **error);
