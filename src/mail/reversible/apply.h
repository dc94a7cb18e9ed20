/* apply: give the parts of a message their old heads and bodies. Anyone can write the field that
 * these come from, so nothing in it is trusted.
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

/* Whether each Content-Length and Lines of DELTA's part is as mailjust wrote it. If not, a store
 * has set one. */
bool mj_counts_are_as_written(const MjDelta *delta);
