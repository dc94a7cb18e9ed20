/* folders: find the Maildirs in a folder. Symbolic links inside it are not followed. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Whether the file at PATH lies in the cur/ or new/ of a Maildir, which is a folder with both. */
bool mj_is_in_maildir(const char *path);

/* The Maildir that has the message at PATH. */
char *mj_maildir_of(const char *path);

/* The paths of all Maildirs from ROOT down, hidden (Maildir++) or not, in order. Those below ROOT
 * in which the recipes keep originals are left out. Folders that cannot be read are put in, so
 * that listing them tells the user. */
GPtrArray *mj_find_maildirs(const char *root);

/* The paths of what FOLDER holds under the names that IS_WANTED, in order. Fails with
 * MJ_ERROR_READ. */
GPtrArray *mj_list_folder(const char *folder, bool (*is_wanted)(const char *name), GError **error);
