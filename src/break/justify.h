/* justify: the breaks that fill every line with the least uneven gaps. Each item has a space. */
#pragma once

#include "break/solver.h"

/* What a full last line may add to the total. The contest's own samples need 9 and 11. */
enum { MJ_FULL_LAST_LINE_WORTH = 12 };

typedef enum {
    MJ_LAST_LINE_AUTO, /* filled if the contest rule does that cleanly and cheaply, else natural */
    MJ_LAST_LINE_JUSTIFY, /* filled like any other */
    MJ_LAST_LINE_NATURAL, /* free, with single spaces */
} MjLastLine;

/* The rule of POJ 1093 and UVa 709. A gap of n spaces costs (n-1)², a short line of one word
 * 500. Among equal totals the first smaller gap wins, then the fuller earlier line.
 * Returns the total. */
int64_t mj_justify_contest(MjSolver *solver);

/* The same rule for mail: a line that would need a gap over MAX_GAP is not padded. It costs 50 if
 * the next item has no room on it, and else what a lone word does plus a little for its emptiness.
 * Under half full, with room for the next item by itself, it costs 700 more. Among equal totals the
 * fuller earlier line wins. Returns the total. */
int64_t mj_justify(MjSolver *solver, MjLastLine last_line, size_t max_gap);
