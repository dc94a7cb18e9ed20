#include "store/maildir/folders.h"

#include <dirent.h>
#include <sys/stat.h>

#include "store/fault.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DIR, closedir)

static bool
has_folder(const char *path, const char *name)
{
    g_autofree char *inner = g_build_filename(path, name, NULL);

    return g_file_test(inner, G_FILE_TEST_IS_DIR);
}

static bool
is_maildir(const char *path)
{
    return has_folder(path, "cur") && has_folder(path, "new");
}

char *
mj_maildir_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);

    return g_path_get_dirname(folder);
}

bool
mj_is_in_maildir(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *maildir = mj_maildir_of(path);

    return (g_str_has_suffix(folder, "/cur") || g_str_has_suffix(folder, "/new")) &&
           is_maildir(maildir);
}

static int
compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *
mj_list_folder(const char *folder, bool (*is_wanted)(const char *name), GError **error)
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

/* The names are those in filters/. Maildir++ puts a dot before a folder's name. */
static bool
holds_originals(const char *name)
{
    name += name[0] == '.';
    return strcmp(name, "mailjust-originals") == 0 || strcmp(name, "Originals") == 0;
}

static bool
is_to_search(const char *name)
{
    return strcmp(name, ".") != 0 && strcmp(name, "..") != 0 && !holds_originals(name);
}

static bool
is_to_search_in_maildir(const char *name)
{
    static const char *const own_folders[] = { "cur", "new", "tmp", NULL };

    return is_to_search(name) && !g_strv_contains(own_folders, name);
}

static void
add_maildirs(const char *path, GPtrArray *maildirs)
{
    const bool is_one = is_maildir(path);
    g_autoptr(GPtrArray) inner =
        mj_list_folder(path, is_one ? is_to_search_in_maildir : is_to_search, NULL);
    struct stat status;

    if (inner == NULL || is_one)
        g_ptr_array_add(maildirs, g_strdup(path));
    for (size_t i = 0; inner != NULL && i < inner->len; i++) {
        if (lstat(inner->pdata[i], &status) == 0 && S_ISDIR(status.st_mode))
            add_maildirs(inner->pdata[i], maildirs);
    }
}

GPtrArray *
mj_find_maildirs(const char *root)
{
    GPtrArray *maildirs = g_ptr_array_new_with_free_func(g_free);

    add_maildirs(root, maildirs);
    return maildirs;
}
