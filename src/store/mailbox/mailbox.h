/* mailbox: the store of a mailbox that is changed in place.
 *
 * Promises: it is locked from opening to freeing (lock.h). The work of an interrupted run is
 *           finished first (recover.h). Nothing else is written until a message changes, and the
 *           mailbox itself only by the commit (overwrite.h). If Dovecot's cache of it is stale
 *           afterwards, one warning says so.
 */
#pragma once

#include "store/store.h"

/* PATH is the request's name without links. */
MjStore *mj_mailbox_open(const MjStoreRequest *request, const char *path, GError **error);
