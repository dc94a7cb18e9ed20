#include "mail/content.h"

#include "base/error.h"
#include "mail/digest.h"
#include "mail/encoding/base64.h"
#include "mail/encoding/choice.h"
#include "mail/encoding/quoted_printable.h"
#include "mail/transport.h"

void
mj_content_clear(MjContent *content)
{
    mj_string_clear(&content->storage);
    mj_decoded_clear(&content->decoded);
}

bool
mj_content_open(MjContent *content, const MjPart *part, GError **error)
{
    if (part->transfer == MJ_TRANSFER_UNKNOWN)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "unknown transfer encoding");
    if (part->transfer == MJ_TRANSFER_QUOTED_PRINTABLE)
        content->storage = mj_quoted_printable_decode(part->body);
    if (part->transfer == MJ_TRANSFER_BASE64 &&
        (content->storage = mj_base64_decode(part->body, error)) == NULL)
        return false;
    content->bytes = content->storage != NULL ? mj_span_of_string(content->storage) : part->body;
    return true;
}

bool
mj_content_read(MjContent *content, const MjPart *part, GError **error)
{
    if (!mj_content_open(content, part, error) ||
        !mj_decode_part(&content->decoded, content->bytes, part, error))
        return false;

    const MjSpan first_line = mj_span_first_line(content->decoded.text);

    content->crlf = mj_span_last(first_line) == '\n'
                        ? mj_span_ends(first_line, "\r\n")
                        : part->transfer == MJ_TRANSFER_BASE64 || mj_span_ends(part->head, "\r\n");
    return true;
}

static GString *
encode_transfer(const MjPart *part, GString *bytes, GError **error)
{
    g_autoptr(GString) owned = bytes;
    const MjSpan span = mj_span_of_string(owned);

    if (part->transfer == MJ_TRANSFER_QUOTED_PRINTABLE)
        return mj_quoted_printable_encode(span, part->body, mj_part_newline(part), error);
    if (part->transfer == MJ_TRANSFER_BASE64)
        return mj_base64_encode(span, part->body, mj_part_newline(part));
    return g_steal_pointer(&owned);
}

bool
mj_content_replace(const MjContent *content, const MjMessage *message, MjPart *part, GString *text,
                   GError **error)
{
    g_autoptr(GString) bytes = mj_charset_encode(&content->decoded, text, error);

    if (bytes == NULL || !mj_check_same_guess(&content->decoded, content->bytes,
                                              mj_span_of_string(bytes), part, error))
        return false;

    g_autofree char *digest = mj_renew_digest(part->head, content->bytes, mj_span_of_string(bytes));
    g_autoptr(GString) wire = encode_transfer(part, g_steal_pointer(&bytes), error);

    if (wire == NULL || (part->transfer != MJ_TRANSFER_NONE &&
                         !mj_check_transport(message, part, mj_span_of_string(wire), error)))
        return false;
    part->new_body = g_steal_pointer(&wire);
    part->new_digest = g_steal_pointer(&digest);
    return true;
}
