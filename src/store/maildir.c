#include "store/maildir.h"

#include <dirent.h>

#include "store/fault.h"
#include "store/temporary.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DIR, closedir)

static bool
has_folder(const char *path, const char *name)
{
    g_autofree char *inner = g_build_filename(path, name, NULL);

    return g_file_test(inner, G_FILE_TEST_IS_DIR);
}

bool
mj_is_maildir(const char *path)
{
    return *path != '\0' && has_folder(path, "cur") && has_folder(path, "new");
}

static int
compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The paths of what FOLDER holds under the names that IS_WANTED, in order. */
static GPtrArray *
list_paths(const char *folder, bool (*is_wanted)(const char *name), GError **error)
{
    g_autoptr(DIR) listing = opendir(folder);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);

    while (listing != NULL) {
        errno = 0;

        const struct dirent *entry = readdir(listing);

        if (entry == NULL)
            break;
        if (is_wanted(entry->d_name))
            g_ptr_array_add(paths, g_build_filename(folder, entry->d_name, NULL));
    }
    if (errno != 0) {
        mj_cannot(error, MJ_ERROR_READ, "list it");
        return NULL;
    }
    g_ptr_array_sort(paths, compare_paths);
    return g_steal_pointer(&paths);
}

static bool
may_be_subfolder(const char *name)
{
    static const char *const others[] = { ".", "..", "cur", "new", "tmp", NULL };

    return !g_strv_contains(others, name);
}

static void
add_folders(const char *path, GPtrArray *folders)
{
    g_autoptr(GPtrArray) inner = list_paths(path, may_be_subfolder, NULL);
    struct stat status;

    if (inner == NULL || mj_is_maildir(path))
        g_ptr_array_add(folders, g_strdup(path));
    for (size_t i = 0; inner != NULL && i < inner->len; i++) {
        if (lstat(inner->pdata[i], &status) == 0 && S_ISDIR(status.st_mode))
            add_folders(inner->pdata[i], folders);
    }
}

GPtrArray *
mj_maildir_folders(const char *root)
{
    GPtrArray *folders = g_ptr_array_new_with_free_func(g_free);

    add_folders(root, folders);
    return folders;
}

MjSpan
mj_maildir_unique_name(const char *path)
{
    const char *name = strrchr(path, '/') + 1;

    return (MjSpan){ name, strcspn(name, ",:") };
}

static bool
may_be_message(const char *name)
{
    return name[0] != '.';
}

/* A message that has gone since it was listed will be met under its new name, or not at all. */
static bool
add_entries(const char *folder, const char *part, GArray *entries, GError **error)
{
    g_autofree char *path = g_build_filename(folder, part, NULL);
    g_autoptr(GPtrArray) paths = list_paths(path, may_be_message, error);

    for (size_t i = 0; paths != NULL && i < paths->len; i++) {
        MjMaildirEntry entry = { 0 };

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
    const MjSpan first = mj_maildir_unique_name(((const MjMaildirEntry *)a)->path);
    const MjSpan second = mj_maildir_unique_name(((const MjMaildirEntry *)b)->path);
    const int order = memcmp(first.data, second.data, MIN(first.len, second.len));

    return order != 0 ? order : (first.len > second.len) - (first.len < second.len);
}

static void
mark_moving(GArray *entries)
{
    for (size_t i = 1; i < entries->len; i++) {
        MjMaildirEntry *a = &g_array_index(entries, MjMaildirEntry, i - 1);
        MjMaildirEntry *b = &g_array_index(entries, MjMaildirEntry, i);

        if (a->status.st_ino == b->status.st_ino && compare_unique_names(a, b) == 0)
            a->is_moving = b->is_moving = true;
    }
}

static void
clear_entry(void *entry)
{
    g_free(((MjMaildirEntry *)entry)->path);
}

/* Messages move from new/ to cur/, so in this order none slips through. */
GArray *
mj_maildir_list(const char *folder, GError **error)
{
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(MjMaildirEntry));

    g_array_set_clear_func(entries, clear_entry);
    if (!add_entries(folder, "new", entries, error) || !add_entries(folder, "cur", entries, error))
        return NULL;
    g_array_sort(entries, compare_unique_names);
    mark_moving(entries);
    return g_steal_pointer(&entries);
}

static bool
is_temporary(const char *name)
{
    return g_str_has_prefix(name, MJ_TEMPORARY_PREFIX);
}

GPtrArray *
mj_maildir_leftovers(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, "tmp", NULL);
    GPtrArray *paths = list_paths(path, is_temporary, NULL);

    return paths != NULL ? paths : g_ptr_array_new();
}
