/* locate: find a journal's place in a mailbox whose bytes have shifted since a kill.
 *
 * When dovecot-lda delivers, it adds fields to every message that it has not seen, so the offsets
 * in the notice no longer hold. It keeps the order of the messages and all their other bytes.
 *
 * Fails: with MJ_ERROR_READ. The positions of both files are moved.
 */
#pragma once

#include "store/mailbox/journal.h"

typedef struct {
    bool has_start; /* exactly one message could be the first that the journal replaces */
    uint64_t start;
    bool has_notice;
    bool is_marked;    /* Dovecot has added its fields to the notice */
    uint64_t new_mail; /* where the notice ends */
} MjLocation;

/* MAILBOX is open for reading. */
bool mj_locate(int mailbox, const MjJournal *journal, MjLocation *location, GError **error);

/* Whether the mailbox has all of the journal's messages from START on, but for Dovecot's fields. */
bool mj_has_messages_at(int mailbox, uint64_t start, const MjJournal *journal);
