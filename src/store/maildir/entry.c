#include "store/maildir/entry.h"

#include "store/fault.h"
#include "store/maildir/folders.h"
#include "store/maildir/name.h"

static bool
may_be_message(const char *name)
{
    return name[0] != '.';
}

/* A message that has gone since it was listed will be met under its new name, or not at all. */
static bool
add_entries(const char *maildir, const char *folder, GArray *entries, GError **error)
{
    g_autofree char *path = g_build_filename(maildir, folder, NULL);
    g_autoptr(GPtrArray) paths = mj_list_folder(path, may_be_message, error);

    for (size_t i = 0; paths != NULL && i < paths->len; i++) {
        MjEntry entry = { 0 };

        if (lstat(paths->pdata[i], &entry.status) != 0 && errno != ENOENT)
            return mj_cannot(error, MJ_ERROR_READ, "list it");
        if (S_ISREG(entry.status.st_mode)) {
            entry.path = g_steal_pointer(&paths->pdata[i]);
            g_array_append_val(entries, entry);
        }
    }
    return paths != NULL;
}

static int
compare_unique_names(const void *a, const void *b)
{
    const MjSpan first = mj_unique_name(((const MjEntry *)a)->path);
    const MjSpan second = mj_unique_name(((const MjEntry *)b)->path);
    const int order = memcmp(first.data, second.data, MIN(first.len, second.len));

    return order != 0 ? order : (first.len > second.len) - (first.len < second.len);
}

static bool
is_same_message(const MjEntry *a, const MjEntry *b)
{
    return a->status.st_ino == b->status.st_ino && compare_unique_names(a, b) == 0;
}

static void
mark_moving(GArray *entries)
{
    for (size_t i = 1; i < entries->len; i++) {
        MjEntry *a = &g_array_index(entries, MjEntry, i - 1);
        MjEntry *b = &g_array_index(entries, MjEntry, i);

        if (is_same_message(a, b))
            a->is_moving = b->is_moving = true;
    }
}

static void
clear_entry(void *entry)
{
    g_free(((MjEntry *)entry)->path);
}

static GArray *
new_entries(void)
{
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(MjEntry));

    g_array_set_clear_func(entries, clear_entry);
    return entries;
}

/* Messages move from new/ to cur/, so in this order none slips through. */
GArray *
mj_list_entries(const char *maildir, GError **error)
{
    g_autoptr(GArray) entries = new_entries();

    if (!add_entries(maildir, "new", entries, error) ||
        !add_entries(maildir, "cur", entries, error))
        return NULL;
    g_array_sort(entries, compare_unique_names);
    mark_moving(entries);
    return g_steal_pointer(&entries);
}

GArray *
mj_list_one_entry(const char *path, GError **error)
{
    MjEntry entry = { 0 };

    if (lstat(path, &entry.status) != 0) {
        mj_cannot(error, MJ_ERROR_READ, "open");
        return NULL;
    }
    entry.path = g_strdup(path);
    return g_array_append_val(new_entries(), entry);
}

bool
mj_is_still_listed(const MjEntry *entry)
{
    g_autofree char *maildir = mj_maildir_of(entry->path);
    g_autoptr(GArray) entries = mj_list_entries(maildir, NULL);

    for (size_t i = 0; entries != NULL && i < entries->len; i++) {
        if (is_same_message(entry, &g_array_index(entries, MjEntry, i)))
            return true;
    }
    return false;
}
