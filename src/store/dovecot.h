/* dovecot: the traces that Dovecot leaves in a store. It caches each message's sizes and
 * structure, and trusts them for as long as it takes the message for the same one. */
#pragma once

#include "base/span.h"

/* Whether Dovecot keeps its files in the Maildir FOLDER. */
bool mj_dovecot_indexes_maildir(const char *folder);

/* Whether Dovecot may add, change or drop FIELD when it takes a mailbox's message in. */
bool mj_is_dovecot_field(MjSpan field);

/* Whether Dovecot has taken in this MESSAGE of a mailbox. */
bool mj_dovecot_has_marked_message(MjSpan message);

/* The same for a whole mailbox, which it marks in the FIRST message. */
bool mj_dovecot_has_marked_mailbox(MjSpan first);

/* The path of the cache for the MAILBOX at that path, if it is in a usual place, or else NULL.
 * IS_MARKED says that Dovecot has marked the mailbox. */
char *mj_dovecot_find_cache(const char *mailbox, bool is_marked);
