#include "store/maildir/scratch.h"

#include <unistd.h>

#include "store/maildir/folders.h"
#include "store/maildir/name.h"

/* Some ways of copying a Maildir drop its empty tmp/. */
static char *
scratch_folder(const char *maildir)
{
    g_autofree char *tmp = g_build_filename(maildir, "tmp", NULL);

    return g_build_filename(maildir, g_file_test(tmp, G_FILE_TEST_IS_DIR) ? "tmp" : "cur", NULL);
}

/* The base name itself could make the file's name too long. */
static char *
prefix_for(const char *path)
{
    const MjSpan base = mj_base_name(path);
    g_autofree char *digest =
        g_compute_checksum_for_string(G_CHECKSUM_SHA1, base.data, (gssize)base.len);

    return g_strconcat(MJ_TEMPORARY_PREFIX, digest, "-", NULL);
}

MjTemporary *
mj_scratch_new(const char *path, GError **error)
{
    g_autofree char *maildir = mj_maildir_of(path);
    g_autofree char *folder = scratch_folder(maildir);
    g_autofree char *prefix = prefix_for(path);

    return mj_temporary_new(folder, prefix, error);
}

static bool
is_temporary(const char *name)
{
    return g_str_has_prefix(name, MJ_TEMPORARY_PREFIX);
}

GPtrArray *
mj_scratch_leftovers(const char *maildir)
{
    g_autofree char *folder = scratch_folder(maildir);
    GPtrArray *paths = mj_list_folder(folder, is_temporary, NULL);

    return paths != NULL ? paths : g_ptr_array_new();
}

static bool
is_for(const char *leftover, const char *path)
{
    g_autofree char *prefix = prefix_for(path);

    return g_str_has_prefix(strrchr(leftover, '/') + 1, prefix);
}

bool
mj_scratch_was_for(const GPtrArray *leftovers, const char *path)
{
    for (size_t i = 0; i < leftovers->len; i++) {
        if (is_for(leftovers->pdata[i], path))
            return true;
    }
    return false;
}

void
mj_scratch_remove(const GPtrArray *leftovers, const char *path)
{
    for (size_t i = 0; i < leftovers->len; i++) {
        if (path == NULL || is_for(leftovers->pdata[i], path))
            unlink(leftovers->pdata[i]);
    }
}
