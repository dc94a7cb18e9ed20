#include "text/set/set.h"

#include "base/bounds.h"
#include "base/memory.h"
#include "text/flowed.h"
#include "text/read/region.h"
#include "text/read/scanner.h"
#include "text/set/proof.h"

/* How many new lines may wait to be written. */
enum { WRITING_STEP = 256 };

/* Appends to OUT what becomes of the block or the kept line at LINE, and returns the line after. */
static MjLine *
set_next(MjLine *line, MjScanner *scanner, MjProver *prover, MjLines *out)
{
    if (line->region != MJ_REGION_NONE) {
        line->role = MJ_ROLE_LAYOUT;
        line->is_set = false;
        line->reason = mj_region_name(line->region);
        mj_add_kept_line(out, line, prover->typesetter.style);
        return line + 1;
    }

    MjBlock *block = mj_scanner_next(scanner);

    mj_set_block_stably(prover, block, out);
    for (size_t i = 0; i < block->row_count; i++)
        *line++ = block->rows[i].line;
    return line;
}

/* Unless WRITTEN is NULL, the new lines move on from OUT to there as they come. */
static bool
set_all(MjLines *lines, const MjStyle *style, MjLines *out, GString *written, GError **error)
{
    mj_find_regions(lines, style);
    if (!mj_check_blocks(lines, error))
        return false;

    const size_t old_bytes = mj_range_bytes(mj_lines_from(lines, 0));
    g_auto(MjScanner) scanner = mj_scanner_open(lines, style->is_shown);
    g_auto(MjProver) prover = mj_prover_open(style);
    size_t new_bytes = 0;

    for (MjLine *line = lines->all; !mj_is_past_end(line);) {
        const size_t from = out->count;

        line = set_next(line, &scanner, &prover, out);
        new_bytes += mj_range_bytes(mj_lines_from(out, from));
        if (!mj_check_growth(old_bytes, new_bytes, error) ||
            !mj_check_line_count(out->count, error))
            return false;
        if (written != NULL && (out->count >= WRITING_STEP || mj_is_past_end(line))) {
            mj_lines_append_to(written, out);
            mj_lines_reset(out);
        }
    }
    return true;
}

bool
mj_set_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error)
{
    *out = mj_lines_new(lines->count);
    return set_all(lines, style, out, NULL, error);
}

GString *
mj_set_and_write_lines(MjLines *lines, const MjStyle *style, GError **error)
{
    g_auto(MjLines) waiting = mj_lines_new(0);
    g_autoptr(GString) written = g_string_sized_new(mj_range_bytes(mj_lines_from(lines, 0)));

    mj_expect_filling(written->str, written->allocated_len);
    return set_all(lines, style, &waiting, written, error) ? g_steal_pointer(&written) : NULL;
}
