#include "support/short_cut.h"

#include "text/read/region.h"
#include "text/read/scanner.h"
#include "text/set/paragraph.h"
#include "text/set/proof.h"

bool
short_cut_holds(MjSpan text, const MjStyle *style)
{
    g_auto(MjLines) lines = { 0 };

    if (!mj_lines_read(&lines, text, NULL))
        return true;
    mj_find_regions(&lines, style);

    g_auto(MjScanner) scanner = mj_scanner_open(&lines, style->is_shown);
    g_auto(MjProver) prover = mj_prover_open(style);

    for (MjBlock *block; (block = mj_scanner_next(&scanner)) != NULL;) {
        g_auto(MjLines) result = mj_lines_new(0);

        mj_set_block(&prover.typesetter, block, &result);
        if (mj_needs_no_proof(block, style) &&
            !mj_is_stable(&prover, mj_lines_from(&result, 0), block->context))
            return false;
    }
    return true;
}
