/* tear: a line that may have been wrapped out of the quote above it, and what can be observed of
 * it. signs.def lists the signs, and weights.h says what each is worth.
 *
 *     > > The ferry leaves from the north pier in winter, because the     anchor, and above
 *     > south                                                             line
 *     > > pier is being rebuilt.                                          sequel
 */
#pragma once

#include "text/lines.h"

typedef struct {
    const MjLines *text;
    const MjLine *anchor; /* the nearest line above that is not torn itself */
    const MjLine *line;
    const MjLine *prior; /* the anchor before this one; NULL at the top of the text */
} MjTear;

/* Moves on to the next line, given whether this one IS_TORN. */
static inline void
mj_tear_advance(MjTear *tear, bool is_torn)
{
    if (!is_torn && tear->anchor != tear->line) {
        tear->prior = tear->anchor;
        tear->anchor = tear->line;
    }
    tear->line++;
}

enum { MJ_WRAP_DEPTHS = 8, MJ_WRAP_COLUMNS = 128 };

/* A mailer tears all its lines at one column, and leaves them all at one depth. This counts, for
 * each depth and column, the plain tears of a text that a wrap there would explain. */
typedef struct {
    uint32_t tears[MJ_WRAP_DEPTHS][MJ_WRAP_COLUMNS];
    uint32_t lines[MJ_WRAP_DEPTHS]; /* how many lines with words stand at each depth */
} MjWraps;

typedef enum {
#define SIGN(name, ...) MJ_SIGN_##name,
#define COUNT SIGN
#include "text/mend/signs.def"
#undef COUNT
#undef SIGN
    MJ_SIGN_COUNT,
} MjSign;

/* Fills WRAPS, which starts zeroed. */
void mj_count_wraps(MjWraps *wraps, const MjLines *text);

/* TEAR passes mj_may_be_torn(), and so do the lines between its anchor and its line. */
void mj_observe_tear(MjTear tear, const MjWraps *wraps, int values[MJ_SIGN_COUNT]);
