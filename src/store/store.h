/* store: a file, a mailbox or a Maildir, as something whose messages can be listed, read and
 * replaced. open.h chooses the kind. The caller drives every kind alike:
 *
 *     until the store is done:
 *         for each item that mj_store_list() gives:
 *             mj_store_read(), then mj_store_replace()    on any thread, many items at once
 *             mj_store_settle()                           in the order of the list
 *         mj_store_commit()
 *
 * Promises: a store that is changed in place holds back signals to stop until it is freed. If it
 *           is freed early, each message is the old one or the new, and none is a mix.
 * Fails:    with MJ_ERROR_READ or MJ_ERROR_WRITE. The error does not name the store.
 */
#pragma once

#include "store/output.h"
#include "store/signals.h"

/* Who hears of what does not stop the work. Only the thread that opened the store calls these. */
typedef struct {
    void (*warn)(void *data, const char *subject, const char *text);
    void (*fail)(void *data, const char *subject, const GError *error);
    void *data;
} MjListener;

typedef enum {
    MJ_CONTENTS_ONE,     /* one message or text, whatever it looks like */
    MJ_CONTENTS_UNKNOWN, /* listed as one, though it may be a mailbox */
    MJ_CONTENTS_MAILBOX,
} MjContents;

typedef struct {
    const char *name; /* as the user gave it; NULL for standard input */
    MjContents contents;
    bool in_place;
    MjOutput *copy; /* if not in place: NULL, or where to write the store with its replacements */
    MjListener listener;
} MjStoreRequest;

typedef enum {
    MJ_ITEM_MESSAGE,
    MJ_ITEM_OVERSIZE, /* a message that is over the limit, and stays as it is */
    MJ_ITEM_OTHER,    /* nothing to format or to count */
} MjStoreItemKind;

typedef struct {
    MjStoreItemKind kind; /* reading and settling may change it */
    char *name;           /* for the user; NULL if it is all of standard input */
    size_t size;
    MjSpan bytes; /* once it is read. They last until the next is listed, unless it is detached */

    const GArray *replacement; /* MjSpan; NULL if the item is to stay */
    char *buffer;              /* that holds the bytes, if the item owns them */
} MjStoreItem;

typedef struct {
    size_t folder, folders; /* of a Maildir */
    size_t messages;        /* listed so far */
    uint64_t done, total;   /* of this file or folder, in any unit; the total is 0 if unknown */
} MjPosition;

typedef struct MjStore MjStore;

/* One kind of store. The kind's own struct starts with an MjStore, and that of its items with an
 * MjStoreItem. A kind that has no use for read, replace or clear_item leaves them NULL. */
typedef struct {
    bool (*list)(MjStore *store, MjStoreItem **item, GError **error);
    void (*read)(const MjStore *store, MjStoreItem *item);
    void (*replace)(const MjStore *store, MjStoreItem *item);
    bool (*settle)(MjStore *store, MjStoreItem *item, GError **error);
    bool (*commit)(MjStore *store, GError **error);
    void (*clear_item)(MjStoreItem *item);
    void (*clear)(MjStore *store);
} MjStoreKind;

struct MjStore {
    bool is_folder;           /* each message is a file with a name of its own */
    bool holds_only_messages; /* an item is one whole message, whatever the user said */
    bool is_done;
    MjPosition position;

    const MjStoreKind *kind;
    MjStoreRequest request;
    MjSignalHold signals; /* if in place */
};

void mj_store_free(MjStore *store);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjStore, mj_store_free)

/* Sets ITEM to the next one, or to NULL when it is time to commit. */
bool mj_store_list(MjStore *store, MjStoreItem **item, GError **error);

/* Lets the bytes of ITEM outlast the listing of the next. */
void mj_store_detach_item(MjStoreItem *item);

void mj_store_read(const MjStore *store, MjStoreItem *item);

/* REPLACEMENT (MjSpan) must last until ITEM is settled. It is NULL if the item is to stay. */
void mj_store_replace(const MjStore *store, MjStoreItem *item, const GArray *replacement);

bool mj_store_settle(MjStore *store, MjStoreItem *item, GError **error);
void mj_store_free_item(const MjStore *store, MjStoreItem *item);

/* Call once all listed items are settled. Unless the store is then done, it has more to list. */
bool mj_store_commit(MjStore *store, GError **error);

/* The rest is for the kinds. */

/* A zeroed struct of SIZE bytes, which starts with a store of KIND. */
void *mj_store_new(size_t size, const MjStoreKind *kind, const MjStoreRequest *request);

/* Fails if a signal to stop is waiting. */
bool mj_store_may_go_on(const MjStore *store, GError **error);

void mj_store_warn(const MjStore *store, const char *subject, const char *text);
void mj_store_fail(const MjStore *store, const char *subject, const GError *error);
