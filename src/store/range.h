/* range: some bytes of an open file, read without moving its position.
 *
 * Fails: with MJ_ERROR_READ, also if the file ends too soon, or with MJ_ERROR_WRITE.
 */
#pragma once

#include <stdint.h>

#include "store/output.h"

typedef struct {
    int fd;
    uint64_t start, end;
} MjRange;

/* Moves REST past its first COUNT bytes, or all if it has fewer, and returns them. */
MjRange mj_range_take(MjRange *rest, uint64_t count);

/* BUFFER has room for all of RANGE. */
bool mj_range_read(MjRange range, char *buffer, GError **error);

bool mj_range_copy(MjRange range, MjOutput *output, GError **error);

/* Whether both can be read and hold the same bytes. */
bool mj_ranges_match(MjRange a, MjRange b);
