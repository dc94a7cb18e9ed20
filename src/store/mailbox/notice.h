/* notice: the short message that marks a mailbox while it is being overwritten.
 *
 * It tells a person who finds it what to do. Its field X-Mailjust-Journal ties it to one journal,
 * and no two notices are alike. This is a stored format: later versions must read it.
 */
#pragma once

#include <stdint.h>

#include "base/span.h"

/* A notice and the line ends around it fill one sector, so it is written whole or not at all. */
enum { MJ_NOTICE_SECTOR_BYTES = 512 };

typedef struct {
    uint64_t start;  /* where in the mailbox the journal's messages belong */
    uint64_t offset; /* of the sector in the mailbox: past the old messages and the new */
    char sector[MJ_NOTICE_SECTOR_BYTES];
} MjNotice;

/* In the mailbox, two line ends part the notice from whatever stands before it. */
enum { MJ_NOTICE_BYTES = MJ_NOTICE_SECTOR_BYTES - 2 };

/* A new notice, which is to stand in the first sector that begins at END or after it. */
MjNotice mj_notice_new(uint64_t start, uint64_t end);

/* The notice as a message of MJ_NOTICE_BYTES, which is how a journal starts. */
MjSpan mj_notice_message(const MjNotice *notice);

/* The reverse of that. False if MESSAGE is no notice that this version can read. */
bool mj_notice_read(MjNotice *notice, MjSpan message);

/* If MESSAGE starts with NOTICE, perhaps with more fields, its length there. Else 0. */
size_t mj_notice_match(const MjNotice *notice, MjSpan message);

/* Whether MESSAGE is a notice, of any journal and any version. */
bool mj_is_notice(MjSpan message);

/* Whether a notice starts in BYTES anywhere after their first line. */
bool mj_has_later_notice(MjSpan bytes);

static inline uint64_t
mj_notice_end(const MjNotice *notice)
{
    return notice->offset + MJ_NOTICE_SECTOR_BYTES;
}
