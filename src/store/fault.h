/* fault: a failed system call as a GError. */
#pragma once

#include <errno.h>

#include "base/error.h"

/* Sets ERROR to "cannot DOING", with what errno says, and is false. */
static inline bool
mj_cannot(GError **error, MjErrorCode code, const char *doing)
{
    return MJ_FAIL(error, code, "cannot %s: %s", doing, g_strerror(errno));
}

/* Sets ERROR to say that a file is no longer as it was read, and is false. */
static inline bool
mj_changed_meanwhile(GError **error)
{
    return MJ_FAIL(error, MJ_ERROR_WRITE, "another program changed it meanwhile");
}
