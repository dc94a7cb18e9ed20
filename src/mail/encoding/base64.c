#include "mail/encoding/base64.h"

#include "base/error.h"

enum { GROUP = 4, MAX_PADDING = 2, SHORTEST_USUAL_LINE = 60, LONGEST_LINE = 76 };

/* A body is most often malformed because a mailing list has added a plain footer to it. */
static bool
is_well_formed(MjSpan wire)
{
    size_t digits = 0;
    size_t padding = 0;

    for (size_t i = 0; i < wire.len; i++) {
        const char byte = wire.data[i];

        if (padding == 0 && (g_ascii_isalnum(byte) || byte == '+' || byte == '/'))
            digits++;
        else if (byte == '=')
            padding++;
        else if (!g_ascii_isspace(byte))
            return false;
    }
    return padding <= MAX_PADDING && (digits + padding) % GROUP == 0;
}

GString *
mj_base64_decode(MjSpan wire, GError **error)
{
    gint state = 0;
    guint save = 0;

    if (!is_well_formed(wire)) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_UNDECODABLE, "the base64 text is malformed");
        return NULL;
    }

    GString *out = g_string_sized_new(wire.len);

    return g_string_set_size(
        out, g_base64_decode_step(wire.data, wire.len, (guchar *)out->str, &state, &save));
}

GString *
mj_base64_encode(MjSpan bytes, MjSpan old_wire, const char *newline)
{
    g_autofree char *digits = g_base64_encode((const guchar *)bytes.data, bytes.len);
    size_t length = mj_span_chomp(mj_span_first_line(old_wire)).len;
    MjSpan old_digits = old_wire;
    GString *out = g_string_sized_new(old_wire.len);

    if (length < SHORTEST_USUAL_LINE || length > LONGEST_LINE || length % GROUP != 0)
        length = LONGEST_LINE;
    for (MjSpan rest = mj_span_of(digits); rest.len > 0; rest = mj_span_skip(rest, length)) {
        if (out->len > 0)
            g_string_append(out, newline);
        mj_span_append(out, mj_span_head(rest, length));
    }
    while (g_ascii_isspace(mj_span_last(old_digits)))
        old_digits.len--;
    mj_span_append(out, mj_span_skip(old_wire, old_digits.len));
    return out;
}
