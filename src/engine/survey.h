/* survey: find the parts of the input, and decide which of them are to be set. */
#pragma once

#include "cli/options.h"
#include "mail/message.h"

bool mj_takes_as_message(MjSpan input, MjForm form);

/* How much of INPUT, which is taken as a message, is that message. More may follow by mistake. */
size_t mj_message_length(MjSpan input, MjForm form);

/* Fails with a hint at --mbox if INPUT goes on after LENGTH. */
bool mj_check_one_message(MjSpan input, size_t length, GError **error);

/* Adds the parts to MESSAGE. On failure it has those that can still be set, if any, and the
 * error is a warning about the rest. */
bool mj_survey(MjMessage *message, const MjOptions *options, GError **error);
