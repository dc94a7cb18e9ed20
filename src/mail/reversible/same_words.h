/* same_words: whether two forms of a text part say the same.
 *
 * It decides what a stranger's X-Mailjust-Original field may bring back, and must go on passing
 * what every earlier release wrote. So it shares no rule with the typesetter, and guesses no
 * charset: both may change.
 */
#pragma once

#include "mail/message.h"

/* Whether A and B have the same words in the same order, each under the same quote marks. */
bool mj_have_same_words(const MjPart *a, const MjPart *b);
