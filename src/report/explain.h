/* explain: what is done to each part and line, and why. */
#pragma once

#include "engine/result.h"
#include "report/report.h"

/* RESULT has its texts. */
void mj_explain(const MjReport *report, const MjResult *result);
