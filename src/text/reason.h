/* reason: why a line is set or kept. */
#pragma once

#include "base/span.h"

typedef enum {
    MJ_REASON_PROSE,
    MJ_REASON_LIST_ITEM,

    /* Prose that stays as it is. */
    MJ_REASON_FITS,
    MJ_REASON_ALREADY_SET,
    MJ_REASON_UNSTABLE,
    MJ_REASON_UNBREAKABLE,
    MJ_REASON_HYPHENATED,
    MJ_REASON_LOST_PREFIX,

    /* Regions. */
    MJ_REASON_BLANK,
    MJ_REASON_SIGNATURE,
    MJ_REASON_FENCE,
    MJ_REASON_ARMOUR,
    MJ_REASON_PATCH,

    /* Layout. */
    MJ_REASON_CONTROL,
    MJ_REASON_ENVELOPE,
    MJ_REASON_HUNK,
    MJ_REASON_DRAWING,
    MJ_REASON_HEADING,
    MJ_REASON_FIELD,
    MJ_REASON_ENTRY,
    MJ_REASON_COLUMNS,
    MJ_REASON_TRANSCRIPT,
    MJ_REASON_COMMENT,
    MJ_REASON_FOOTNOTE,
    MJ_REASON_LOG,
    MJ_REASON_CODE,
    MJ_REASON_ATTRIBUTION,
    MJ_REASON_SHORT_LINE,
    MJ_REASON_SYMBOLS,
    MJ_REASON_NAMES,
    MJ_REASON_INDENTED,
    MJ_REASON_CENTRED,
    MJ_REASON_AMID_LAYOUT,
} MjReason;

typedef struct {
    MjSpan lines; /* of the text as it came */
    MjReason reason;
} MjVerdict;

static inline bool
mj_reason_is_settable(MjReason reason)
{
    return reason == MJ_REASON_PROSE || reason == MJ_REASON_LIST_ITEM;
}

/* A few words for people. */
const char *mj_reason_name(MjReason reason);
