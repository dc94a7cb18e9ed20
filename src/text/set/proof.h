/* proof: set a block only so far that it is stable, which is to say that a second run leaves it.
 *
 * Setting changes what the judge sees, so the judge may read the result otherwise than it read the
 * block. These are tried in turn, and the first that is stable is used:
 *
 *   1. the block set in the knowledge of which lines were mended, which a second run will lack;
 *   2. the block set;
 *   3. just those of its paragraphs set that the judge then reads as before;
 *   4. the block as it came.
 *
 * A result is never set again until it settles: that would join lines whose breaks were meant.
 */
#pragma once

#include "text/set/typeset.h"

typedef struct {
    MjTypesetter typesetter;
    MjBlock reread; /* a result, as a second run would read it */
    MjLines again;  /* and what that run would make of it */
} MjProver;

MjProver mj_prover_open(const MjStyle *style);
void mj_prover_clear(MjProver *prover);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjProver, mj_prover_clear)

/* Appends to OUT the lines that take the place of BLOCK, and notes the verdicts in its rows. */
void mj_set_block_stably(MjProver *prover, MjBlock *block, MjLines *out);

/* The full proof: whether RESULT, which was made from a block with that CONTEXT, is stable. It
 * is if setting it changes nothing, or if it looks set (see looks.h). */
bool mj_is_stable(MjProver *prover, MjLineRange result, MjContext context);

/* The short cut: whether whatever is made of BLOCK, which has been judged, is sure to be stable. It
 * saves most prose a second setting. The tests and the fuzzer hold it against the full proof. */
bool mj_needs_no_proof(const MjBlock *block, const MjStyle *style);
