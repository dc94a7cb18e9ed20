#include "text/read/scanner.h"

#include "base/bounds.h"

/* The lines of the first block from LINE on; none at the end of the text. */
static MjLineRange
find_block(const MjLine *line)
{
    while (!mj_is_past_end(line) && line->region != MJ_REGION_NONE)
        line++;

    const MjLine *end = line;

    while (!mj_is_past_end(end) && end->region == MJ_REGION_NONE &&
           mj_quotes_match(line->quote, end->quote))
        end++;
    return (MjLineRange){ line, (size_t)(end - line) };
}

bool
mj_check_blocks(const MjLines *lines, GError **error)
{
    for (MjLineRange block = find_block(lines->all); block.count > 0;
         block = find_block(block.first + block.count)) {
        if (mj_range_bytes(block) > (size_t)MJ_MAX_BLOCK_MIB * MJ_MIB ||
            block.count > MJ_MAX_BLOCK_LINES)
            return MJ_FAIL(error, MJ_ERROR_LIMIT,
                           "a paragraph is over the limit of %d MiB or %d lines", MJ_MAX_BLOCK_MIB,
                           MJ_MAX_BLOCK_LINES);
        if (mj_column_after(0, block.first->quote) > MJ_MAX_PREFIX_COLUMNS)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "a quote prefix is over the limit of %d columns",
                           MJ_MAX_PREFIX_COLUMNS);
    }
    return true;
}

static void
read_ahead(MjScanner *scanner)
{
    const MjLineRange lines = find_block(scanner->line);

    scanner->line = lines.first + lines.count;
    scanner->ahead.context = (MjContext){ .torn = scanner->line->region == MJ_REGION_MAYBE_TORN };
    mj_block_read(&scanner->ahead, lines, scanner->is_shown);
}

MjScanner
mj_scanner_open(const MjLines *lines, bool is_shown)
{
    MjScanner scanner = { .line = lines->all, .is_shown = is_shown };

    read_ahead(&scanner);
    return scanner;
}

void
mj_scanner_clear(MjScanner *scanner)
{
    mj_block_clear(&scanner->given);
    mj_block_clear(&scanner->ahead);
}

/* Whether nothing but blank lines lies between two blocks. */
static bool
are_neighbours(MjLineRange above, MjLineRange below)
{
    const MjLine *line = above.first + above.count;

    while (line->region == MJ_REGION_BLANK)
        line++;
    return line == below.first && below.count > 0;
}

MjBlock *
mj_scanner_next(MjScanner *scanner)
{
    MjBlock *block = &scanner->given;
    const MjBlock spare = *block;

    if (scanner->ahead.row_count == 0)
        return NULL;
    *block = scanner->ahead;
    scanner->ahead = spare;
    read_ahead(scanner);
    if (are_neighbours(block->lines, scanner->ahead.lines)) {
        block->context.after = mj_block_summary(&scanner->ahead);
        scanner->ahead.context.before = mj_block_summary(block);
    }
    return block;
}
