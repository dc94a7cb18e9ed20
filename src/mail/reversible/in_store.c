#include "mail/reversible/in_store.h"

#include "mail/frame.h"

enum { CHECKSUM_DIGITS = 16, MOST_LISTED = 9 };

MjSpan
mj_without_final_breaks(MjSpan text)
{
    while (mj_is_one_of(mj_span_last(text), "\r\n"))
        text.len--;
    return text;
}

size_t
mj_count_final_breaks(MjSpan text)
{
    return mj_span_count(mj_span_skip(text, mj_without_final_breaks(text).len), '\n');
}

void
mj_append_with_newline(GString *out, MjSpan text, const char *newline)
{
    while (text.len > 0) {
        const MjSpan line = mj_span_take_line(&text);
        const bool ends = mj_span_last(line) == '\n';

        mj_span_append(out, ends ? mj_without_final_breaks(line) : line);
        g_string_append(out, ends ? newline : "");
    }
}

char *
mj_body_checksum(MjSpan body)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);

    for (MjSpan rest = mj_without_final_breaks(body); rest.len > 0;) {
        const MjSpan text = mj_without_final_breaks(mj_span_take_line(&rest));

        g_checksum_update(checksum, (const guchar *)text.data, (gssize)text.len);
        g_checksum_update(checksum, (const guchar *)"\n", 1);
    }
    return g_strndup(g_checksum_get_string(checksum), CHECKSUM_DIGITS);
}

char *
mj_list_escapes(MjSpan body)
{
    GString *digits = g_string_new(NULL);

    for (; body.len > 0; mj_span_take_line(&body)) {
        if (mj_is_from_line(body))
            g_string_append_c(digits, (char)('0' + MIN(mj_span_run(body, ">"), MOST_LISTED)));
    }
    return g_string_free(digits, FALSE);
}

MjEscape
mj_append_unescaped(GString *out, MjSpan body, const char *listed)
{
    MjEscape found = MJ_ESCAPE_NONE;

    while (body.len > 0 && *listed != '\0') {
        const MjSpan line = mj_span_take_line(&body);
        const size_t has = mj_span_run(line, ">");
        const size_t had = mj_is_from_line(line) ? (size_t)(*listed++ - '0') : MOST_LISTED;
        const bool gained = had < MOST_LISTED && has == had + 1;

        if (gained)
            found = MAX(found, had == 0 ? MJ_ESCAPE_BARE : MJ_ESCAPE_ALL);
        if (had < MOST_LISTED && has + 1 == had)
            g_string_append_c(out, '>');
        mj_span_append(out, mj_span_skip(line, gained));
    }
    mj_span_append(out, body);
    return found;
}

static bool
needs_escape(MjSpan rest, MjEscape escape)
{
    return mj_is_from_line(rest) &&
           (escape == MJ_ESCAPE_ALL || (escape == MJ_ESCAPE_BARE && rest.data[0] != '>') ||
            (escape == MJ_ESCAPE_ENVELOPES && mj_envelope(rest).len > 0));
}

GString *
mj_escape(MjSpan body, MjEscape escape)
{
    GString *out = g_string_sized_new(body.len);

    while (body.len > 0) {
        if (needs_escape(body, escape))
            g_string_append_c(out, '>');
        mj_span_append(out, mj_span_take_line(&body));
    }
    return out;
}
