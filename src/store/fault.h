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
