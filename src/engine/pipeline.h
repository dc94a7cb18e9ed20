/* pipeline: one message or text, from its bytes to what is to be written. No input or output.
 *
 * Promises: it cannot fail. What cannot be handled is passed through, with a warning.
 *           Several threads may run it at once.
 */
#pragma once

#include "cli/options.h"
#include "mail/message.h"

typedef struct {
    GArray *pieces; /* MjSpan: the output, which may point into the input */
    bool changed;   /* the text, whether or not the action writes it */
    bool refused;   /* --restore met a field that it cannot use; the warning says why */
    MjPreviewCount previewed;
    GError *warning; /* the first reason why some text was passed over */

    MjMessage *message;
    GString *restored;  /* what `message` lies in, if the input was reversible */
    GString *rewritten; /* the output, if it is more than `message` spliced */
    GString *report;
} MjOutcome;

void mj_outcome_clear(MjOutcome *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjOutcome, mj_outcome_clear)

/* Fills OUTCOME, which starts zeroed. NAME is what reports call the input. */
void mj_pipeline_run(MjOutcome *outcome, MjSpan input, const char *name, const MjOptions *options);

/* The pieces as one string. */
GString *mj_outcome_join(const MjOutcome *outcome);
