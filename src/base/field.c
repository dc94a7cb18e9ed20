#include "base/field.h"

MjSpan
mj_field_name(MjSpan line)
{
    size_t len = 0;

    while (len < line.len && line.data[len] != ':' && g_ascii_isgraph(line.data[len]))
        len++;
    return mj_span_head(line, mj_span_at(line, len) == ':' ? len : 0);
}

bool
mj_is_content_field(MjSpan field)
{
    return mj_span_starts_caseless(field, "Content-");
}

bool
mj_is_mail_field(MjSpan name)
{
    static const char *const names[] = {
        "From",        "To",           "Cc",           "Bcc",        "Subject",     "Date",
        "Sender",      "Reply-To",     "Message-ID",   "References", "In-Reply-To", "Received",
        "Return-Path", "Delivered-To", "MIME-Version", "Newsgroups",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (mj_span_is_caseless(name, names[i]))
            return true;
    }
    return mj_is_content_field(name) || mj_span_starts_caseless(name, "X-");
}

bool
mj_has_clock_time(MjSpan text)
{
    for (size_t i = 1; i < text.len; i++) {
        if (text.data[i] == ':' && g_ascii_isdigit(text.data[i - 1]) &&
            mj_span_digits(mj_span_skip(text, i + 1)) == 2)
            return true;
    }
    return false;
}
