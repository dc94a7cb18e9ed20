#include "store/store.h"

void *
mj_store_new(size_t size, const MjStoreKind *kind, const MjStoreRequest *request)
{
    MjStore *store = g_malloc0(size);

    store->kind = kind;
    store->request = *request;
    if (request->in_place)
        store->signals = mj_signals_hold();
    return store;
}

void
mj_store_free(MjStore *store)
{
    store->kind->clear(store);
    if (store->request.in_place)
        mj_signals_release(&store->signals);
    g_free(store);
}

bool
mj_store_list(MjStore *store, MjStoreItem **item, GError **error)
{
    *item = NULL;
    return store->kind->list(store, item, error);
}

void
mj_store_detach_item(MjStoreItem *item)
{
    if (item->bytes.len > 0)
        item->bytes.data = item->buffer = g_memdup2(item->bytes.data, item->bytes.len);
}

void
mj_store_read(const MjStore *store, MjStoreItem *item)
{
    if (store->kind->read != NULL)
        store->kind->read(store, item);
}

void
mj_store_replace(const MjStore *store, MjStoreItem *item, const GArray *replacement)
{
    item->replacement = replacement;
    if (store->kind->replace != NULL)
        store->kind->replace(store, item);
}

bool
mj_store_settle(MjStore *store, MjStoreItem *item, GError **error)
{
    return store->kind->settle(store, item, error);
}

void
mj_store_free_item(const MjStore *store, MjStoreItem *item)
{
    if (store->kind->clear_item != NULL)
        store->kind->clear_item(item);
    g_free(item->buffer);
    g_free(item->name);
    g_free(item);
}

bool
mj_store_commit(MjStore *store, GError **error)
{
    return mj_store_may_go_on(store, error) && store->kind->commit(store, error);
}

bool
mj_store_may_go_on(const MjStore *store, GError **error)
{
    return !store->request.in_place || mj_signals_check(&store->signals, error);
}

void
mj_store_warn(const MjStore *store, const char *subject, const char *text)
{
    store->request.listener.warn(store->request.listener.data, subject, text);
}

void
mj_store_fail(const MjStore *store, const char *subject, const GError *error)
{
    store->request.listener.fail(store->request.listener.data, subject, error);
}
