/* apply: give the parts of a message their old heads and bodies, as far as a stranger may ask.
 *
 * Promises: the result has the same parts, of the same types, with the same words. Its heads
 *           differ only in what amend.h changes.
 * Fails:    with MJ_ERROR_UNDECODABLE.
 */
#pragma once

#include "mail/reversible/delta.h"

/* Returns WRITTEN after DELTAS. NEWLINE is the line end that they were recorded with; if the
 * message has the other kind by now, so has the result. With KEEPS_COUNTS the Content-Length and
 * Lines of its own header stay as they are. */
GString *mj_apply_deltas(MjMessage *written, const GArray *deltas, const char *newline,
                         bool keeps_counts, GError **error);

/* Whether DELTA knows each Content-Length and Lines of its part, so that no store has set one. */
bool mj_knows_counts(const MjDelta *delta);
