/* maildir: the store of the Maildirs in a folder, or of one message of a Maildir.
 *
 * Promises: a message or a Maildir that fails goes to the listener, and does not stop the rest.
 *           A message that a client moves meanwhile is looked for again in its Maildir. In place,
 *           each message is replaced on its own (swap.h), and the sizes in its name are made true.
 */
#pragma once

#include "store/store.h"

/* All Maildirs in the folder that the request names. Fails if there are none. */
MjStore *mj_maildir_open(const MjStoreRequest *request, GError **error);

/* PATH is the request's name without links. The message keeps its name unless a program depends
 * on its getting a new one, which a warning then gives. */
MjStore *mj_maildir_open_message(const MjStoreRequest *request, const char *path, GError **error);
