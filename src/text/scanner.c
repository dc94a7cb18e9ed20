#include "text/scanner.h"

#include "base/bounds.h"
#include "base/error.h"
#include "text/patch.h"
#include "text/syntax.h"

enum { MAX_SPILL_BYTES = 24 };

static void
advance(MjScanner *scanner)
{
    scanner->line = mj_line_take(&scanner->rest);
    scanner->reason = mj_regions_step(&scanner->regions, &scanner->line);
    if (scanner->force && scanner->reason == MJ_REASON_SIGNATURE &&
        !mj_is_signature_separator(&scanner->line))
        scanner->reason = MJ_REASON_PROSE;
    if (scanner->reason == MJ_REASON_PROSE && mj_looks_blank(scanner->line.text))
        scanner->reason = MJ_REASON_BLANK;
}

MjScanner
mj_scanner_open(MjSpan text, bool force)
{
    MjScanner scanner = { .rest = text, .force = force };

    advance(&scanner);
    return scanner;
}

/* A word or two between two lines of a deeper quote: the end of a line, wrapped by a mailer
 * that knew nothing of quoting, or else a very short reply. It is kept as it is, so that the answer
 * is the same on a second run. */
static bool
is_spill(const MjScanner *scanner, const MjLine *above)
{
    const MjLine *line = &scanner->line;
    MjSpan rest = scanner->rest;

    if (line->depth >= above->depth || scanner->reason != MJ_REASON_PROSE ||
        line->text.len > MAX_SPILL_BYTES || mj_span_count(line->text, ' ') > 2 ||
        !g_ascii_islower(line->text.data[0]))
        return false;

    const MjLine below = mj_line_take(&rest);

    return below.depth == above->depth;
}

static bool
check_limits(MjSpan block, size_t lines, const MjLine *first, GError **error)
{
    if (block.len > (size_t)MJ_MAX_BLOCK_MIB * MJ_MIB || lines > MJ_MAX_BLOCK_LINES)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a paragraph is over the limit of %d MiB or %d lines",
                       MJ_MAX_BLOCK_MIB, MJ_MAX_BLOCK_LINES);
    if (mj_column_after(0, first->quote) > MJ_MAX_PREFIX_COLUMNS)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "a quote prefix is over the limit of %d columns",
                       MJ_MAX_PREFIX_COLUMNS);
    return true;
}

static bool
take_block(MjScanner *scanner, MjStretch *stretch, GError **error)
{
    const MjLine first = scanner->line;
    size_t lines = 0;

    stretch->context.in_hunk = scanner->seen_hunk && scanner->hunk_depth == first.depth;
    do {
        if (mj_is_diff_header(scanner->line.text)) {
            scanner->seen_hunk = true;
            scanner->hunk_depth = first.depth;
        }
        lines++;
        advance(scanner);
    } while (scanner->reason == MJ_REASON_PROSE &&
             mj_quotes_match(first.quote, scanner->line.quote));
    stretch->text = mj_span_between(first.whole.data, scanner->line.whole.data);
    stretch->context.torn = !scanner->force && is_spill(scanner, &first);
    if (stretch->context.torn)
        scanner->reason = MJ_REASON_SHORT_LINE;
    return check_limits(stretch->text, lines, &first, error);
}

bool
mj_scanner_take(MjScanner *scanner, MjStretch *stretch, GError **error)
{
    *stretch = (MjStretch){ .text = scanner->line.whole, .reason = scanner->reason };
    if (scanner->reason == MJ_REASON_PROSE)
        return take_block(scanner, stretch, error);
    advance(scanner);
    return true;
}
