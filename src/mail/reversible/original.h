/* original: the header field X-Mailjust-Original, to and from its bytes.
 *
 * This is a stored format, which mailjust(1) spells out: what one release wrote, every later one
 * must read. record.h fills the field in, and restore.h acts on it.
 *
 * Fails: with MJ_ERROR_LIMIT if the field is too large, and else with MJ_ERROR_UNDECODABLE.
 */
#pragma once

#include "base/span.h"

#define MJ_ORIGINAL_FIELD "X-Mailjust-Original"
#define MJ_DAMAGED "its " MJ_ORIGINAL_FIELD " field is damaged"

typedef struct {
    const char *newline; /* of the message as it was written */
    char *checksum;      /* of its body; see in_store.h */
    char *escapes;       /* of its From lines; see in_store.h */
    GArray *places;      /* size_t: of the parts that changed; see delta.h */
    GBytes *packed;      /* their old heads and bodies; see delta.h */
} MjOriginal;

void mj_original_clear(MjOriginal *original);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjOriginal, mj_original_clear)

/* Fills ORIGINAL, which starts zeroed, from the field's VALUE. */
bool mj_original_read(MjOriginal *original, MjSpan value, GError **error);

/* The whole field, folded. */
GString *mj_original_write(const MjOriginal *original, GError **error);

/* Checks the length of the field. */
bool mj_original_check_size(size_t bytes, GError **error);
