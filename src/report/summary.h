/* summary: the line breaks that setting took out of a text or put into it, each between a few of
 * its words. Padding does not show, and no row is wider than 50 columns.
 *
 *     join       bus is at six, | so there is no time
 *     split    there is no time | for tea at all.
 *     join?        Bring these: | a coat
 *     mend          because the | south
 */
#pragma once

#include "report/report.h"
#include "text/lines.h"

/* OLD and NEW have the same words. JUDGED, unless NULL, are OLD's lines with their verdicts: a join
 * that the judge was unsure of gets a question mark, which mailjust-editor looks for, and a line
 * that was put back into its quote gets a row even if its break stays. */
void mj_summarise(const MjReport *report, MjSpan old, MjSpan new, const MjLines *judged);
