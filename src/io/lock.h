/* lock: keep mail programs out of a mailbox. They differ in which lock they honour, so all three
 * are taken: a dot file, fcntl() and flock(). Each waits a few seconds for another holder, then
 * fails with MJ_ERROR_WRITE. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Makes PATH.lock and returns that name. The caller removes the file. */
char *mj_take_dot_lock(const char *path, GError **error);

/* These last until FD, which is open for writing, is closed. */
bool mj_take_kernel_locks(int fd, GError **error);
