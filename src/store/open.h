/* open: choose the kind of store for a name. A symbolic link that is named is followed. */
#pragma once

#include "store/store.h"

/* In place, a file that starts like a mailbox is locked like one, whatever the request says. */
MjStore *mj_store_open(const MjStoreRequest *request, GError **error);
