#include "text/reason.h"

const char *
mj_reason_name(MjReason reason)
{
    static const char *const names[] = {
        [MJ_REASON_PROSE] = "prose",
        [MJ_REASON_LIST_ITEM] = "list item",
        [MJ_REASON_FITS] = "one line, fits",
        [MJ_REASON_ALREADY_SET] = "already set",
        [MJ_REASON_UNSTABLE] = "would misread",
        [MJ_REASON_UNBREAKABLE] = "no safe break",
        [MJ_REASON_HYPHENATED] = "hyphenated",
        [MJ_REASON_LOST_PREFIX] = "torn quote",
        [MJ_REASON_BLANK] = "blank",
        [MJ_REASON_SIGNATURE] = "signature",
        [MJ_REASON_FENCE] = "fenced",
        [MJ_REASON_ARMOUR] = "armour",
        [MJ_REASON_PATCH] = "holds a diff",
        [MJ_REASON_CONTROL] = "control code",
        [MJ_REASON_ENVELOPE] = "mailbox line",
        [MJ_REASON_HUNK] = "diff hunk",
        [MJ_REASON_DRAWING] = "rule, drawing",
        [MJ_REASON_HEADING] = "heading",
        [MJ_REASON_FIELD] = "key: value",
        [MJ_REASON_ENTRY] = "listing",
        [MJ_REASON_COLUMNS] = "columns",
        [MJ_REASON_TRANSCRIPT] = "transcript",
        [MJ_REASON_COMMENT] = "comment",
        [MJ_REASON_FOOTNOTE] = "footnote",
        [MJ_REASON_LOG] = "log",
        [MJ_REASON_CODE] = "code",
        [MJ_REASON_ATTRIBUTION] = "attribution",
        [MJ_REASON_SHORT_LINE] = "short line",
        [MJ_REASON_SYMBOLS] = "few plain words",
        [MJ_REASON_NAMES] = "names, title",
        [MJ_REASON_INDENTED] = "indented block",
        [MJ_REASON_CENTRED] = "centred",
        [MJ_REASON_AMID_LAYOUT] = "amid layout",
    };

    return names[reason];
}
