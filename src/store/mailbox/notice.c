#include "store/mailbox/notice.h"

#include <inttypes.h>

#include "mail/head.h"

#define ENVELOPE "From mailjust Thu Jan  1 00:00:00 1970\n"
#define FIELD "X-Mailjust-Journal"
#define OPENING ENVELOPE FIELD ": 1 "
#define OTHER_FIELDS                                                                               \
    "From: mailjust\n"                                                                             \
    "Subject: Do not change this mailbox: its rewriting was interrupted\n"
#define BODY                                                                                       \
    "Some messages may look torn, doubled or missing, but a journal has them\n"                    \
    "all. Run the same mailjust command again, as the same user. That mends\n"                     \
    "the mailbox, keeps mail that came since, and removes this notice.\n"

enum { LEAD_BYTES = MJ_NOTICE_SECTOR_BYTES - MJ_NOTICE_BYTES, DECIMAL = 10 };

static void
fill_sector(MjNotice *notice, MjSpan message)
{
    memset(notice->sector, '\n', sizeof notice->sector);
    memcpy(notice->sector + LEAD_BYTES, message.data, MIN(message.len, MJ_NOTICE_BYTES));
}

MjNotice
mj_notice_new(uint64_t start, uint64_t end)
{
    const uint64_t sector = MJ_NOTICE_SECTOR_BYTES;
    MjNotice notice = { .start = start, .offset = (end + sector - 1) / sector * sector };
    g_autofree char *token = g_uuid_string_random();
    g_autofree char *message = g_strdup_printf(
        OPENING "%" PRIu64 " %" PRIu64 " %s\n" OTHER_FIELDS "\n" BODY, start, notice.offset, token);

    fill_sector(&notice, mj_span_of(message));
    return notice;
}

MjSpan
mj_notice_message(const MjNotice *notice)
{
    return (MjSpan){ notice->sector + LEAD_BYTES, MJ_NOTICE_BYTES };
}

bool
mj_notice_read(MjNotice *notice, MjSpan message)
{
    g_autofree char *text = g_strndup(message.data, message.len);
    char *rest = NULL;

    if (!g_str_has_prefix(text, OPENING))
        return false;
    notice->start = g_ascii_strtoull(text + strlen(OPENING), &rest, DECIMAL);
    notice->offset = g_ascii_strtoull(rest, NULL, DECIMAL);
    fill_sector(notice, message);
    return notice->offset < INT64_MAX && notice->start <= notice->offset;
}

static MjHead
head_of(MjSpan notice)
{
    return mj_head_read(mj_span_skip(notice, strlen(ENVELOPE)));
}

bool
mj_is_notice(MjSpan message)
{
    return mj_span_starts(message, ENVELOPE) && mj_head_has(head_of(message).fields, FIELD);
}

size_t
mj_notice_match(const MjNotice *notice, MjSpan message)
{
    if (!mj_is_notice(message))
        return 0;

    const MjHead found = head_of(message);
    const MjHead own = head_of(mj_notice_message(notice));

    if (!mj_span_equal(mj_head_find(found.fields, FIELD), mj_head_find(own.fields, FIELD)) ||
        !mj_span_starts(found.body, BODY))
        return 0;

    const MjSpan after = mj_span_skip(found.body, strlen(BODY));

    return message.len - after.len + mj_span_run(after, "\n");
}

bool
mj_has_later_notice(MjSpan bytes)
{
    while ((bytes = mj_span_find(mj_span_skip(bytes, 1), ENVELOPE)).len > 0) {
        if (bytes.data[-1] == '\n' && mj_is_notice(mj_span_head(bytes, MJ_NOTICE_BYTES)))
            return true;
    }
    return false;
}
