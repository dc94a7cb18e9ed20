/* file: the store of one message or text that is changed in place, outside any Maildir.
 *
 * Promises: the file is at all times the old one or the new, with the same owner, mode and access
 *           list. Nothing is written unless the text changes.
 */
#pragma once

#include "store/store.h"

/* PATH is the request's name without links. */
MjStore *mj_file_open(const MjStoreRequest *request, const char *path, GError **error);
