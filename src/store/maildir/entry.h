/* entry: the messages of one Maildir, as they were when it was listed. Only regular files count.
 * Fails with MJ_ERROR_READ. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef struct {
    char *path; /* MAILDIR/cur/NAME or MAILDIR/new/NAME */
    struct stat status;
    bool is_moving; /* it has two names: a client has linked it and will unlink it */
} MjEntry;

/* MjEntry, in the order of their unique names. */
GArray *mj_list_entries(const char *maildir, GError **error);

/* The same for the one message at PATH. */
GArray *mj_list_one_entry(const char *path, GError **error);

/* Whether the file of ENTRY is still a message of its Maildir, with whatever flags. This lists
 * the whole Maildir. */
bool mj_is_still_listed(const MjEntry *entry);
