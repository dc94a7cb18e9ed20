/* bounds: the limits that keep time and memory in check. mailjust(1) lists them. */
#pragma once

#include "base/error.h"

enum {
    MJ_KIB = 1024,
    MJ_MIB = 1024 * MJ_KIB,

    MJ_MAX_MESSAGE_MIB = 128,
    MJ_MAX_TEXT_MIB = 64,
    MJ_MAX_TEXT_LINES = 8000000,
    MJ_MAX_NESTING = 50,
    MJ_MAX_PARTS = 60000,
    MJ_MAX_HEADERS = 500000,
    MJ_MAX_CONTENT_FIELD_BYTES = 8192,
    MJ_MAX_ORIGINAL_KIB = 16,   /* the field that makes a message reversible */
    MJ_SPARE_UNPACKED_KIB = 64, /* what it may unpack to, beyond MJ_MAX_GROWTH */

    MJ_MAX_BLOCK_MIB = 4,
    MJ_MAX_BLOCK_LINES = 250000,
    MJ_MAX_PREFIX_COLUMNS = 200,
    MJ_MAX_GROWTH = 5,
    MJ_MAX_LINE_BYTES = 998, /* RFC 5322, 2.1.1 */

    MJ_MAX_WIDTH = MJ_MAX_LINE_BYTES,
    MJ_MAX_BOX_LINES = 100,
    MJ_MAX_BOX_COLUMNS = 1000,
};

/* One line's worth is always allowed: --strict may fill a line with two letters. */
static inline bool
mj_check_growth(size_t before, size_t after, GError **error)
{
    return after <= MJ_MAX_LINE_BYTES + 2 || after <= MJ_MAX_GROWTH * before ||
           MJ_FAIL(error, MJ_ERROR_LIMIT, "the text would grow past the limit of %d times its size",
                   MJ_MAX_GROWTH);
}
