/* splice: put new bodies, and the heads that go with them, into the original bytes.
 *
 * Promises: every byte outside a changed part's head and body is the input's own, and is not
 *           copied. With no new body the output is the input.
 */
#pragma once

#include "mail/message.h"

/* The output as an array of MjSpan, in order. They last as long as MESSAGE and its bytes. */
GArray *mj_splice(const MjMessage *message);

GString *mj_join(const GArray *spans);
