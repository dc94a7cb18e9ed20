/* explain: what is done to each part and line, and why. */
#pragma once

#include "mail/message.h"
#include "report/report.h"

/* A part that has no text to set. */
void mj_explain_part(const MjReport *report, MjPartRole role);

/* A part, or a message, that had to be passed over. */
void mj_explain_failure(const MjReport *report, const GError *failure);

/* A part that was read. VERDICTS is an array of MjVerdict. */
void mj_explain_text(const MjReport *report, const GArray *verdicts);
