/* maildir: find the folders of a Maildir and the messages in them. Symbolic links inside it are
 * not followed. Fails with MJ_ERROR_READ. */
#pragma once

#include <sys/stat.h>

#include "base/span.h"

typedef struct {
    char *path;         /* FOLDER/cur/NAME or FOLDER/new/NAME */
    struct stat status; /* when it was listed */
    bool is_moving;     /* it has two names: a client has linked it and will unlink it */
} MjMaildirEntry;

/* Whether PATH is a folder with cur/ and new/. */
bool mj_is_maildir(const char *path);

/* The paths of ROOT and of every Maildir below it, hidden (Maildir++) or not, in order. Those of
 * folders that cannot be read are among them, so that listing them tells the user. */
GPtrArray *mj_maildir_folders(const char *root);

/* MjMaildirEntry, in the order of their unique names. */
GArray *mj_maildir_list(const char *folder, GError **error);

/* The paths of the temporary files that a killed mailjust left in FOLDER/tmp. */
GPtrArray *mj_maildir_leftovers(const char *folder);

/* The start of a message's name, which stays when flags and sizes change. */
MjSpan mj_maildir_unique_name(const char *path);
