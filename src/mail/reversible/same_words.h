/* same_words: whether two forms of a text part say the same.
 *
 * It decides what a stranger's X-Mailjust-Original field may bring back, and must go on passing
 * what every earlier release wrote. So it guesses no charset, shares no rule with the typesetter
 * but that for quote marks, and keeps each earlier rule for those.
 */
#pragma once

#include "mail/message.h"

/* Whether A and B have the same words in the same order, each under the same quote marks. */
bool mj_have_same_words(const MjPart *a, const MjPart *b);
