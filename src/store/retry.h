/* retry: a read or write that was interrupted, or would have blocked, has not failed. */
#pragma once

#include <errno.h>
#include <poll.h>
#include <stdbool.h>

/* Call after a failure on FD. Waits for EVENT if need be; false if errno tells of a real fault. */
static inline bool
mj_wait_to_retry(int fd, short event)
{
    struct pollfd waited = { .fd = fd, .events = event };

    if (errno == EAGAIN && poll(&waited, 1, -1) >= 0)
        return true;
    return errno == EINTR;
}
