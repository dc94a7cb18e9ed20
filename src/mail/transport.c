#include "mail/transport.h"

#include "base/bounds.h"
#include "mail/frame.h"

typedef struct {
    size_t from_lines; /* which a mailbox would escape */
    size_t envelopes;  /* those of them that start a message, as the lines below them show */
    size_t boundaries, overlong;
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
        const MjSpan rest = wire;
        const MjSpan line = mj_span_chomp(mj_span_take_line(&wire));

        if (mj_span_starts(line, "From ")) {
            hazards.from_lines++;
            hazards.envelopes += mj_envelope(rest).len > 0;
        }
        hazards.boundaries += is_delimiter(line, message, part);
        hazards.overlong += line.len > MJ_MAX_LINE_BYTES;
    }
    return hazards;
}

bool
mj_check_transport(const MjMessage *message, const MjPart *part, MjSpan wire, GError **error)
{
    const Hazards new = count_hazards(wire, message, part);
    const bool has_any = new.from_lines + new.boundaries + new.overlong > 0;
    const Hazards old = has_any ? count_hazards(part->body, message, part) : new;

    if (new.overlong > old.overlong)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a line would be over the limit of %d bytes",
                       MJ_MAX_LINE_BYTES);
    if (new.from_lines > old.from_lines || new.envelopes > old.envelopes ||
        new.boundaries > old.boundaries)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a line would start like a boundary or an envelope");
    return mj_check_growth(part->body.len, wire.len, error);
}
