/* survey: find the parts of the input, and decide which of them are to be set. */
#pragma once

#include "cli/options.h"
#include "mail/message.h"

/* Adds the parts to MESSAGE. On failure it has those that can still be set, if any, and the
 * error is a warning about the rest. */
bool mj_survey(MjMessage *message, const MjOptions *options, GError **error);
