/* scratch: the temporary files of a Maildir.
 *
 * Each is named after the base name of the message that it is to replace. So one that is left
 * over, as by a kill, tells the next look at the folder that a message which still has that base
 * name may have new contents.
 */
#pragma once

#include "store/temporary.h"

/* A file for the new contents of the message at PATH. Fails with MJ_ERROR_WRITE. */
MjTemporary *mj_scratch_new(const char *path, GError **error);

/* The paths of those that are left over in MAILDIR. */
GPtrArray *mj_scratch_leftovers(const char *maildir);

/* Whether one of LEFTOVERS was for the message at PATH. */
bool mj_scratch_was_for(const GPtrArray *leftovers, const char *path);

/* Removes those of LEFTOVERS that were for the message at PATH, or all if that is NULL. */
void mj_scratch_remove(const GPtrArray *leftovers, const char *path);
