/* changes: what a result changes, as one diff for each text. */
#pragma once

#include "engine/result.h"
#include "report/report.h"

/* RESULT has its texts. */
void mj_show_changes(const MjReport *report, const MjResult *result);
