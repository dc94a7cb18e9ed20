#include "mail/content.h"

#include "base/bounds.h"
#include "base/error.h"
#include "mail/base64.h"
#include "mail/digest.h"
#include "mail/quoted_printable.h"

void
mj_content_clear(MjContent *content)
{
    mj_string_clear(&content->storage);
    mj_decoded_clear(&content->decoded);
}

/* RFC 2045, 5.2 */
static const char *
label_of(const MjPart *part)
{
    return part->charset == NULL && part->transfer != MJ_TRANSFER_NONE ? "us-ascii" : part->charset;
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
        !mj_charset_decode(&content->decoded, content->bytes, label_of(part), error))
        return false;

    const MjSpan first_line = mj_span_first_line(content->decoded.text);

    content->crlf = mj_span_last(first_line) == '\n'
                        ? mj_span_ends(first_line, "\r\n")
                        : part->transfer == MJ_TRANSFER_BASE64 || mj_span_ends(part->head, "\r\n");
    return true;
}

typedef struct {
    size_t envelopes, boundaries, overlong;
} Hazards;

/* RFC 2046, 5.1.1: a line need only start with the boundary, of any multipart around PART. */
static bool
is_delimiter(MjSpan line, const MjMessage *message, const MjPart *part)
{
    while (mj_span_starts(line, "--") && part->parent != MJ_NO_PARENT) {
        part = mj_message_part(message, part->parent);
        if (part->boundary != NULL && mj_span_starts(mj_span_skip(line, 2), part->boundary))
            return true;
    }
    return false;
}

static Hazards
count_hazards(MjSpan wire, const MjMessage *message, const MjPart *part)
{
    Hazards hazards = { 0 };

    while (wire.len > 0) {
        const MjSpan line = mj_span_chomp(mj_span_take_line(&wire));

        hazards.envelopes += mj_span_starts(line, "From ");
        hazards.boundaries += is_delimiter(line, message, part);
        hazards.overlong += line.len > MJ_MAX_LINE_BYTES;
    }
    return hazards;
}

/* The typesetter sees to all this in UTF-8, but an encoding can undo its care. */
static bool
check_transport(const MjMessage *message, const MjPart *part, MjSpan wire, GError **error)
{
    const Hazards old = count_hazards(part->body, message, part);
    const Hazards new = count_hazards(wire, message, part);

    if (new.overlong > old.overlong)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a line would be over the limit of %d bytes",
                       MJ_MAX_LINE_BYTES);
    if (new.envelopes > old.envelopes || new.boundaries > old.boundaries)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a line would start like a boundary or an envelope");
    return mj_check_growth(part->body.len, wire.len, error);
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
    GString *bytes = mj_charset_encode(&content->decoded, text, error);

    if (bytes == NULL)
        return false;

    g_autofree char *digest = mj_renew_digest(part->head, content->bytes, mj_span_of_string(bytes));
    g_autoptr(GString) wire = encode_transfer(part, bytes, error);

    if (wire == NULL || (part->transfer != MJ_TRANSFER_NONE &&
                         !check_transport(message, part, mj_span_of_string(wire), error)))
        return false;
    part->new_body = g_steal_pointer(&wire);
    part->new_digest = g_steal_pointer(&digest);
    return true;
}
