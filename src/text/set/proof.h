/* proof: set a block only so far that a second run will leave it alone.
 *
 * Setting changes what the judge sees, so the judge may read the result otherwise than it read the
 * block. A result is therefore read back, and is used only if it is done: if setting it changes
 * nothing, or if it looks set (see looks.h). Otherwise only those paragraphs are set that the judge
 * still reads as before. Nothing is repeated until it settles: that would close breaks that were
 * meant.
 *
 * A second run does not know which lines were mended. What that knowledge makes of a block is
 * therefore used only if a second run would leave it.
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
void mj_set_block_for_good(MjProver *prover, MjBlock *block, MjLines *out);

/* The full proof: whether RESULT, which was made from a block with that CONTEXT, is done. */
bool mj_is_done(MjProver *prover, MjLineRange result, MjContext context);

/* The short cut: whether whatever is made of BLOCK, which has been judged, is sure to be done. It
 * saves most prose a second setting. The tests and the fuzzer hold it against the full proof. */
bool mj_needs_no_proof(const MjBlock *block, const MjStyle *style);
