/* breaks: where a line must end, and where it must not. */
#pragma once

#include "text/set/pieces.h"

/* Whether joining the lines would put a space into what may be one word: after a hyphen or a
 * closed dash, inside a link or after its `<`, or in a script that shows no gaps between its words.
 */
bool mj_break_must_stay(const MjWord *above, const MjWord *below);

/* Binds each piece before which a new break would change the meaning of the text. */
void mj_forbid_breaks(MjPieces *pieces);

/* False only if mj_forbid_breaks() would allow each break that SOLVER has chosen among PIECES. */
bool mj_may_have_forbidden_break(const MjPieces *pieces, const MjSolver *solver);
