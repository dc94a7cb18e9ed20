/* changes: what a result changes, text by text. */
#pragma once

#include "engine/result.h"
#include "report/report.h"

typedef enum {
    MJ_CHANGES_AS_DIFF,
    MJ_CHANGES_AS_SUMMARY,
} MjChangesAs;

/* RESULT has its texts. */
void mj_show_changes(const MjReport *report, const MjResult *result, MjChangesAs as);
