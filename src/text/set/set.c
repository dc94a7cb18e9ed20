#include "text/set/set.h"

#include "base/bounds.h"
#include "text/flowed.h"
#include "text/read/region.h"
#include "text/read/scanner.h"
#include "text/set/proof.h"

/* Keeps the lines from LINE down to the next block, and returns the first line of that. */
static MjLine *
keep_regions(MjLine *line, const MjStyle *style, MjLines *out)
{
    for (; !mj_is_past_end(line) && line->region != MJ_REGION_NONE; line++) {
        line->role = MJ_ROLE_LAYOUT;
        line->is_set = false;
        line->reason = mj_region_name(line->region);
        mj_add_kept_line(out, line, style);
    }
    return line;
}

bool
mj_set_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error)
{
    mj_find_regions(lines, style);
    if (!mj_check_blocks(lines, error))
        return false;

    const size_t bytes_read = mj_range_bytes(mj_lines_from(lines, 0));
    g_auto(MjScanner) scanner = mj_scanner_open(lines, style->is_shown);
    g_auto(MjProver) prover = mj_prover_open(style);
    size_t bytes_written = 0;

    *out = mj_lines_new(lines->count);
    for (MjLine *line = lines->all; !mj_is_past_end(line);) {
        const size_t from = out->count;

        if (line->region != MJ_REGION_NONE) {
            line = keep_regions(line, style, out);
        } else {
            MjBlock *block = mj_scanner_next(&scanner);

            mj_set_block_stably(&prover, block, out);
            for (size_t i = 0; i < block->row_count; i++)
                *line++ = block->rows[i].line;
        }
        bytes_written += mj_range_bytes(mj_lines_from(out, from));
        if (!mj_check_growth(bytes_read, bytes_written, error) ||
            !mj_check_line_count(out->count, error))
            return false;
    }
    return true;
}
