#include "store/maildir/maildir.h"

#include "base/error.h"
#include "store/dovecot.h"
#include "store/maildir/folders.h"
#include "store/maildir/item.h"
#include "store/maildir/name.h"
#include "store/maildir/scratch.h"

/* A look is one listing of a Maildir. The first takes every message, and a later one those that
 * the look before it missed. */
enum { MAX_LOOKS = 3 };

/* A message that a client moved while it was being worked on. */
typedef struct {
    char *name;        /* for the user */
    bool is_formatted; /* so that only its name is still to do */
} Miss;

typedef struct {
    MjStore store;
    GPtrArray *folders; /* their paths; the store's position says which is at hand */
    char *only;         /* the path of the one message that was named, or NULL */

    /* Of the folder at hand. */
    bool is_indexed; /* by Dovecot */
    bool has_failure;
    int looks;

    /* Of the look at hand. The tables hold a Miss under each unique name. */
    GArray *entries; /* NULL between two looks */
    GPtrArray *leftovers;
    GHashTable *sought; /* NULL in the first look */
    GHashTable *missed;
} Maildir;

static void
free_miss(void *miss)
{
    g_free(((Miss *)miss)->name);
    g_free(miss);
}

static char *
unique_name_of(const MjEntry *entry)
{
    const MjSpan name = mj_unique_name(entry->path);

    return g_strndup(name.data, name.len);
}

static const char *
folder_at_hand(const Maildir *maildir)
{
    return maildir->folders->pdata[maildir->store.position.folder - 1];
}

/* Takes ENTRIES over. */
static void
start_look(Maildir *maildir, GArray *entries)
{
    maildir->looks++;
    maildir->entries = entries;
    maildir->is_indexed = mj_dovecot_indexes_maildir(folder_at_hand(maildir));
    maildir->leftovers = mj_scratch_leftovers(folder_at_hand(maildir));
    maildir->missed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_miss);
    maildir->store.position.done = 0;
    maildir->store.position.total = entries->len;
}

static void
list_folder(Maildir *maildir)
{
    g_autoptr(GError) error = NULL;
    GArray *entries = mj_list_entries(folder_at_hand(maildir), &error);

    if (entries == NULL) {
        mj_store_fail(&maildir->store, folder_at_hand(maildir), error);
        maildir->has_failure = true;
        entries = g_array_new(FALSE, FALSE, sizeof(MjEntry));
    }
    start_look(maildir, entries);
}

/* NULL if this look does not want ENTRY. */
static MjStoreItem *
item_for(Maildir *maildir, const MjEntry *entry)
{
    MjStore *store = &maildir->store;
    g_autofree char *key = unique_name_of(entry);
    const Miss *miss = maildir->sought != NULL ? g_hash_table_lookup(maildir->sought, key) : NULL;

    if (maildir->sought != NULL && miss == NULL)
        return NULL;

    MjMaildirItem *message = g_new(MjMaildirItem, 1);

    *message = (MjMaildirItem){
        .item.name = g_strdup(store->is_folder ? entry->path : store->request.name),
        .item.size = (size_t)entry->status.st_size,
        .entry = entry,
        .is_formatted = miss != NULL && miss->is_formatted,
        .has_used_name = mj_scratch_was_for(maildir->leftovers, entry->path),
        .is_indexed = maildir->is_indexed,
        .may_keep_name = !store->is_folder,
    };
    if (miss != NULL)
        g_hash_table_remove(maildir->sought, key);
    else
        store->position.messages++;
    return &message->item;
}

static bool
list(MjStore *store, MjStoreItem **item, GError **error)
{
    Maildir *maildir = (Maildir *)store;

    if (!mj_store_may_go_on(store, error))
        return false;
    if (maildir->entries == NULL)
        list_folder(maildir);
    while (*item == NULL && store->position.done < store->position.total)
        *item =
            item_for(maildir, &g_array_index(maildir->entries, MjEntry, store->position.done++));
    return true;
}

static void
note_miss(Maildir *maildir, const MjMaildirItem *message)
{
    Miss *miss = g_new(Miss, 1);

    miss->name = g_strdup(message->item.name);
    miss->is_formatted = message->is_formatted || message->result == MJ_SWAP_MISNAMED;
    g_hash_table_insert(maildir->missed, unique_name_of(message->entry), miss);
}

static void
tell_new_name(const MjStore *store, const MjMaildirItem *message)
{
    if (message->new_path == NULL || strcmp(message->new_path, message->entry->path) == 0)
        return;

    g_autofree char *text = g_strconcat("renamed to ", message->new_path, NULL);

    mj_store_warn(store, message->item.name, text);
}

static bool
settle(MjStore *store, MjStoreItem *item, G_GNUC_UNUSED GError **error)
{
    Maildir *maildir = (Maildir *)store;
    const MjMaildirItem *message = (MjMaildirItem *)item;

    if (message->result == MJ_SWAP_FAILED) {
        mj_store_fail(store, item->name, message->error);
        maildir->has_failure = true;
    } else if (message->result != MJ_SWAP_DONE) {
        note_miss(maildir, message);
    } else if (!store->is_folder) {
        tell_new_name(store, message);
    }
    if (message->result == MJ_SWAP_FAILED || message->result == MJ_SWAP_MISSED)
        item->kind = MJ_ITEM_OTHER;
    return true;
}

static int
compare_misses(const void *a, const void *b)
{
    return strcmp(((const Miss *)a)->name, ((const Miss *)b)->name);
}

static void
warn_of_misses(const MjStore *store, GHashTable *misses)
{
    g_autoptr(GList) sorted = g_list_sort(g_hash_table_get_values(misses), compare_misses);

    for (const GList *link = sorted; link != NULL; link = link->next)
        mj_store_warn(store, ((const Miss *)link->data)->name,
                      "another program was moving it; run again");
}

static void
end_look(Maildir *maildir)
{
    g_clear_pointer(&maildir->entries, g_array_unref);
    g_clear_pointer(&maildir->leftovers, g_ptr_array_unref);
    g_clear_pointer(&maildir->sought, g_hash_table_unref);
}

/* A leftover may go only when every message that it could be about has its right name. */
static void
end_folder(Maildir *maildir)
{
    MjStore *store = &maildir->store;

    warn_of_misses(store, maildir->missed);
    if (store->request.in_place && !maildir->has_failure && g_hash_table_size(maildir->missed) == 0)
        mj_scratch_remove(maildir->leftovers, maildir->only);
    end_look(maildir);
    g_clear_pointer(&maildir->missed, g_hash_table_unref);
    maildir->has_failure = false;
    maildir->looks = 0;
    store->is_done = store->position.folder == store->position.folders;
    store->position.folder++;
}

/* Each message has been replaced on its own. This only chooses the next look. */
static bool
commit(MjStore *store, G_GNUC_UNUSED GError **error)
{
    Maildir *maildir = (Maildir *)store;

    if (maildir->sought != NULL)
        warn_of_misses(store, maildir->sought);
    if (g_hash_table_size(maildir->missed) == 0 || maildir->looks == MAX_LOOKS) {
        end_folder(maildir);
    } else {
        end_look(maildir);
        maildir->sought = g_steal_pointer(&maildir->missed);
    }
    return true;
}

static void
clear(MjStore *store)
{
    Maildir *maildir = (Maildir *)store;

    end_look(maildir);
    g_clear_pointer(&maildir->missed, g_hash_table_unref);
    g_ptr_array_unref(maildir->folders);
    g_free(maildir->only);
}

/* Takes FOLDERS over. */
static Maildir *
new_maildir(const MjStoreRequest *request, GPtrArray *folders)
{
    static const MjStoreKind kind = {
        .list = list,
        .read = mj_maildir_item_read,
        .replace = mj_maildir_item_replace,
        .settle = settle,
        .commit = commit,
        .clear_item = mj_maildir_item_clear,
        .clear = clear,
    };
    Maildir *maildir = mj_store_new(sizeof *maildir, &kind, request);

    maildir->folders = folders;
    maildir->store.position = (MjPosition){ .folder = 1, .folders = folders->len };
    return maildir;
}

MjStore *
mj_maildir_open(const MjStoreRequest *request, GError **error)
{
    g_autoptr(GPtrArray) folders = mj_find_maildirs(request->name);

    if (folders->len == 0) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_READ, "a directory with no Maildir in it");
        return NULL;
    }

    MjStore *store = &new_maildir(request, g_steal_pointer(&folders))->store;

    store->is_folder = store->holds_only_messages = true;
    return store;
}

MjStore *
mj_maildir_open_message(const MjStoreRequest *request, const char *path, GError **error)
{
    GArray *entries = mj_list_one_entry(path, error);

    if (entries == NULL)
        return NULL;

    Maildir *maildir = new_maildir(request, g_ptr_array_new_with_free_func(g_free));

    g_ptr_array_add(maildir->folders, mj_maildir_of(path));
    maildir->only = g_strdup(path);
    maildir->store.position.folders = 1;
    maildir->store.holds_only_messages = request->contents == MJ_CONTENTS_MAILBOX;
    start_look(maildir, entries);
    return &maildir->store;
}
