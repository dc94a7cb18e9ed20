/* item: one message of a Maildir as an item of a store: reading it, and what name it is to
 * have afterwards. Several threads may each work on their own. */
#pragma once

#include "store/maildir/swap.h"
#include "store/store.h"

typedef struct {
    MjStoreItem item;
    const MjEntry *entry;
    bool is_formatted;  /* by an earlier look at the folder, so only its name is still to do */
    bool has_used_name; /* its contents may have changed under this base name; see scratch.h */
    bool is_indexed;    /* by Dovecot */
    bool may_keep_name; /* if no program depends on its getting a new one */

    MjSwap result; /* of reading it, and then of replacing or renaming it */
    GError *error;
    char *new_path; /* NULL unless it is to be replaced or renamed */
} MjMaildirItem;

/* The three functions of MjStoreKind. */
void mj_maildir_item_read(const MjStore *store, MjStoreItem *item);
void mj_maildir_item_replace(const MjStore *store, MjStoreItem *item);
void mj_maildir_item_clear(MjStoreItem *item);
