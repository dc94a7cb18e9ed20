#include "mail/frame.h"

#include "base/bounds.h"
#include "base/field.h"
#include "mail/encoding/charset.h"
#include "mail/head.h"
#include "mail/reversible/restore.h"

enum { YEAR_DIGITS = 4 };

static bool
has_year_and_time(MjSpan line)
{
    for (size_t i = 0; i < line.len; i++) {
        if (line.data[i] == ' ' && mj_span_digits(mj_span_skip(line, i + 1)) == YEAR_DIGITS)
            return mj_has_clock_time(line);
    }
    return false;
}

/* Whether a word of LINE is among NAMES, which have three letters each and a space after them. */
static bool
has_name(MjSpan line, const char *names)
{
    const size_t len = strlen("Mon");

    for (; (line = mj_span_find(line, " ")).len > 0; line = mj_span_skip(line, 1)) {
        for (const char *name = names; *name != '\0'; name += len + 1) {
            if (mj_is_one_of(mj_span_at(line, len + 1), " ,") &&
                g_ascii_strncasecmp(line.data + 1, name, len) == 0)
                return true;
        }
    }
    return false;
}

/* "Mon Jan  5 09:14:00 2026", in any order: programs write that, and people hardly ever. */
static bool
has_full_date(MjSpan line)
{
    return has_year_and_time(line) && has_name(line, "Mon Tue Wed Thu Fri Sat Sun ") &&
           has_name(line, "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec ");
}

/* "From ann@example.org (Ann)" or "From MAILER-DAEMON", but not "From here we walked." */
static bool
names_sender(MjSpan line)
{
    const MjSpan words = mj_span_trim(mj_span_skip(mj_span_chomp(line), strlen("From ")));
    const MjSpan first = mj_span_first_word(words);

    return mj_span_has_byte(first, '@') ||
           (first.len == words.len && !mj_is_one_of(mj_span_last(first), ":,."));
}

/* Whether BYTES hold only fields up to their first blank line. Their last line may be cut short,
 * and does not count. A URL has the form of a field, but is none. */
static bool
is_well_formed_header(MjSpan bytes)
{
    while (mj_span_has_byte(bytes, '\n') && mj_span_chomp(mj_span_first_line(bytes)).len > 0) {
        const MjSpan field = mj_head_take_field(&bytes);

        if (mj_field_name(field).len == 0 || mj_span_starts(mj_field_value(field), "//"))
            return false;
    }
    return true;
}

/* LINE starts with "From ", as prose may too. BELOW is what follows it. */
static bool
is_envelope(MjSpan line, MjSpan below)
{
    if (mj_field_name(below).len == 0)
        return has_full_date(line);
    return has_year_and_time(line) || mj_starts_with_fields(below) ||
           (names_sender(line) && is_well_formed_header(below));
}

MjSpan
mj_envelope(MjSpan bytes)
{
    MjSpan rest = mj_span_head(bytes, MJ_ENVELOPE_REACH);
    const MjSpan line = mj_span_take_line(&rest);
    const bool found =
        mj_span_starts(line, "From ") && mj_span_last(line) == '\n' && is_envelope(line, rest);

    return mj_span_head(line, found ? line.len : 0);
}

bool
mj_is_from_line(MjSpan text)
{
    return mj_span_starts(mj_span_skip(text, mj_span_run(text, ">")), "From ");
}

bool
mj_is_patch_envelope(MjSpan bytes)
{
    return mj_span_has(mj_envelope(bytes), " Mon Sep 17 00:00:00 2001");
}

/* Where Content-Length says that the message ends, or 0. */
static size_t
declared_end(MjSpan bytes, size_t next_envelope)
{
    const MjSpan message = mj_skip_prelude(mj_span_head(bytes, next_envelope));
    size_t length = 0;

    if (!mj_field_number(mj_head_find(message, "Content-Length"), &length) ||
        length > (size_t)MJ_MAX_MESSAGE_MIB * MJ_MIB)
        return 0;
    return (size_t)(mj_head_read(message).body.data - bytes.data) + length;
}

/* Where the first message ends, or 0 if BYTES are too few to tell. NEXT is the offset of the next
 * envelope line, which is part of the body if Content-Length says so. */
static size_t
choose_end(MjSpan bytes, size_t next, bool complete)
{
    const size_t declared = declared_end(bytes, next);

    if (declared <= next)
        return next;
    if (!complete && declared + strlen("\r\n") + MJ_ENVELOPE_REACH > bytes.len)
        return 0;
    if (declared > bytes.len)
        return next;

    MjSpan after = mj_span_skip(bytes, declared);

    if (mj_span_starts(after, "\n") || mj_span_starts(after, "\r\n"))
        mj_span_take_line(&after);
    if (after.len == 0 || (after.data[-1] == '\n' && mj_envelope(after).len > 0))
        return bytes.len - after.len;
    return next;
}

static size_t
find_end(MjSpan bytes, bool complete, bool (*starts_message)(MjSpan))
{
    /* An F is rarer than a line end, so the search is for "From " and not for "\nFrom ". */
    for (MjSpan rest = bytes; (rest = mj_span_find(mj_span_skip(rest, 1), "From ")).len > 0;) {
        if (rest.data[-1] != '\n')
            continue;
        if (!complete && rest.len < MJ_ENVELOPE_REACH)
            return 0;
        if (starts_message(rest))
            return choose_end(bytes, bytes.len - rest.len, complete);
    }
    return complete ? bytes.len : 0;
}

static bool
starts_with_envelope(MjSpan bytes)
{
    return mj_envelope(bytes).len > 0;
}

/* Release 1.0.0 saw a dateless envelope only if the very first field below it was well known. */
static bool
starts_with_envelope_of_1_0(MjSpan bytes)
{
    const MjSpan line = mj_envelope(bytes);

    return line.len > 0 && (has_year_and_time(line) ||
                            mj_is_mail_field(mj_field_name(mj_span_skip(bytes, line.len))));
}

/* Whether release 1.0.0 saw the envelope that BYTES start with, but not the one at END. */
static bool
was_missed_by_1_0(MjSpan bytes, size_t end)
{
    return end > 0 && end < bytes.len && !starts_with_envelope_of_1_0(mj_span_skip(bytes, end)) &&
           starts_with_envelope_of_1_0(bytes);
}

/* Where release 1.0.0 missed an envelope, it may have written one X-Mailjust-Original for the
 * messages on both sides. They count as one until they are restored. */
size_t
mj_first_message_length(MjSpan bytes, bool complete)
{
    const size_t end = find_end(bytes, complete, starts_with_envelope);

    if (!was_missed_by_1_0(bytes, end) || !mj_has_field_for_other_body(mj_span_head(bytes, end)))
        return end;

    const size_t old_end = find_end(bytes, complete, starts_with_envelope_of_1_0);

    return mj_has_field_for_other_body(mj_span_head(bytes, old_end)) ? end : old_end;
}

bool
mj_starts_with_fields(MjSpan bytes)
{
    for (MjSpan name; (name = mj_field_name(bytes)).len > 0; mj_head_take_field(&bytes)) {
        if (mj_is_mail_field(name))
            return true;
    }
    return false;
}

/* Only programs write these fields, so what has one is a message even if its header is broken. */
static bool
has_machine_field(MjSpan fields)
{
    static const char *const names[] = {
        "Content-Type", "Content-Transfer-Encoding", "MIME-Version", "Received", "Return-Path",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (mj_head_has(fields, names[i]))
            return true;
    }
    return false;
}

bool
mj_is_message(MjSpan bytes)
{
    const MjSpan start = mj_skip_prelude(bytes);
    const MjHead head = mj_head_read(mj_span_skip(start, mj_span_run(start, "\r\n")));

    return mj_envelope(bytes).len > 0 || (head.is_sound && mj_starts_with_fields(start)) ||
           has_machine_field(head.fields);
}

MjSpan
mj_skip_prelude(MjSpan bytes)
{
    bytes = mj_span_skip(bytes, mj_span_starts(bytes, MJ_BOM) ? strlen(MJ_BOM) : 0);
    return mj_span_skip(bytes, mj_envelope(bytes).len);
}

MjSpan
mj_skip_envelopes(MjSpan bytes)
{
    bytes = mj_skip_prelude(bytes);
    while (mj_span_starts(bytes, ">From "))
        mj_span_take_line(&bytes);
    return bytes;
}
