#include "text/read/scanner.h"

#include "base/bounds.h"
#include "text/read/patch.h"

enum { MAX_SPILL_BYTES = 24 };

static void
advance(MjScanner *scanner)
{
    const MjSpan ahead = scanner->rest;

    scanner->line = mj_line_take(&scanner->rest);
    scanner->region = mj_regions_step(&scanner->regions, &scanner->line, ahead, scanner->style);
}

/* A word or two between two lines of a deeper quote: the end of a line, wrapped by a mailer
 * that knew nothing of quoting, or else a very short reply. It is kept as it is, so that the answer
 * is the same on a second run. */
static bool
is_spill(const MjScanner *scanner, const MjLine *above)
{
    const MjLine *line = &scanner->line;
    MjSpan rest = scanner->rest;

    if (line->depth >= above->depth || scanner->region != MJ_REGION_NONE ||
        line->text.len > MAX_SPILL_BYTES || mj_span_count(line->text, ' ') > 2 ||
        !g_ascii_islower(line->text.data[0]))
        return false;

    const MjLine below = mj_line_take(&rest);

    return below.depth == above->depth;
}

static bool
read_block(MjScanner *scanner, MjBlock *block, GError **error)
{
    const MjLine first = scanner->line;
    size_t lines = 0;

    block->context =
        (MjContext){ .in_hunk = scanner->seen_hunk && scanner->hunk_depth == first.depth };
    do {
        if (mj_is_diff_header(scanner->line.text)) {
            scanner->seen_hunk = true;
            scanner->hunk_depth = first.depth;
        }
        lines++;
        advance(scanner);
    } while (scanner->line.whole.len > 0 && scanner->region == MJ_REGION_NONE &&
             mj_quotes_match(first.quote, scanner->line.quote));
    block->context.torn = !scanner->style->force && is_spill(scanner, &first);
    if (block->context.torn)
        scanner->region = MJ_REGION_SPILL;
    scanner->next.text = mj_span_between(first.whole.data, scanner->line.whole.data);
    if (!mj_check_block(scanner->next.text.len, lines, mj_column_after(0, first.quote), error))
        return false;
    mj_block_read(block, scanner->next.text, scanner->style->is_shown);
    scanner->next.block = block;
    return true;
}

static bool
read_ahead(MjScanner *scanner, GError **error)
{
    MjStretch *next = &scanner->next;
    MjBlock *spare = &scanner->blocks[next->block == scanner->blocks];

    *next = (MjStretch){ .region = scanner->region, .text = scanner->line.whole };
    if (next->region != MJ_REGION_NONE)
        advance(scanner);
    else if (!read_block(scanner, spare, error))
        return false;
    while (scanner->line.whole.len > 0 && scanner->region == MJ_REGION_BLANK)
        advance(scanner);
    next->blanks = mj_span_between(mj_span_end(next->text), scanner->line.whole.data);
    return true;
}

bool
mj_scanner_open(MjScanner *scanner, MjSpan text, const MjStyle *style, GError **error)
{
    *scanner = (MjScanner){ .style = style, .rest = text };
    advance(scanner);
    return read_ahead(scanner, error);
}

void
mj_scanner_clear(MjScanner *scanner)
{
    mj_block_clear(&scanner->blocks[0]);
    mj_block_clear(&scanner->blocks[1]);
}

bool
mj_scanner_take(MjScanner *scanner, MjStretch *stretch, GError **error)
{
    *stretch = scanner->next;
    if (!read_ahead(scanner, error))
        return false;
    if (stretch->block != NULL && scanner->next.block != NULL) {
        stretch->block->context.after = mj_block_glimpse(scanner->next.block);
        scanner->next.block->context.before = mj_block_glimpse(stretch->block);
    }
    return true;
}
