/* outcome: what the options make of one message or text: the engine's result, or a report on it.
 *
 * Promises: it cannot fail, and does no input or output. Several threads may call it at once.
 */
#pragma once

#include "cli/options.h"
#include "engine/result.h"

typedef struct {
    GArray *output;          /* MjSpan: the new text or the report. It may point into the input */
    bool changed;            /* the text, whether or not the action writes it */
    bool irreversible;       /* it changed, and --restore cannot undo that */
    bool nothing_to_restore; /* --restore met a message that is not reversible */
    bool refused;            /* --restore met a field that it cannot use; the warning says why */
    MjPreviewCount previewed;
    const GError *warning; /* the chief reason why some text was passed over, or NULL */
    bool quiet;            /* the user wants no warning about this message */

    /* What the above point into. */
    MjResult result;
    GString *report;
    GError *report_failure;
} MjOutcome;

void mj_outcome_clear(MjOutcome *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjOutcome, mj_outcome_clear)

/* Fills OUTCOME, which starts zeroed. NAME is what reports call the input. */
void mj_outcome_make(MjOutcome *outcome, MjSpan input, const char *name, const MjOptions *options);

/* The output as one string. */
GString *mj_outcome_join(const MjOutcome *outcome);
