/* stream: the store that is read from start to end and not changed: a file, a mailbox or standard
 * input. The kinds that change a file or a mailbox in place build on it.
 *
 * Promises: the items are the input, in order and complete. What was to be a mailbox and does not
 *           start as one has no messages, and draws one warning.
 * Fails:    also at the notice of an interrupted run, since the messages before it may be torn.
 */
#pragma once

#include "store/input.h"
#include "store/store.h"

typedef struct {
    MjStore store;
    MjInput input;
    MjOutput *output; /* where settled items go, or NULL */
    bool is_no_mailbox;
} MjStream;

MjStore *mj_stream_open(const MjStoreRequest *request, GError **error);

/* The rest is for the kinds that build on it. */

/* Makes FD, which stays the caller's, the input. */
void mj_stream_start(MjStream *stream, int fd);

bool mj_stream_list(MjStore *store, MjStoreItem **item, GError **error);

/* Writes ITEM or its replacement to the output, if there is one. */
bool mj_stream_settle(MjStore *store, MjStoreItem *item, GError **error);
