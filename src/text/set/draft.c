#include "text/set/draft.h"

#include "text/unicode.h"

enum {
    /* An editor may wrap a little short of the width, but not by this much. */
    WELL_SHORT = 8,
    /* The judge's scores: odds of about 20 to 1, and of 4 to 1. */
    SURE_JOIN = 300,
    FAIRLY_SURE_JOIN = 140,
};

bool
mj_is_own_draft(const MjBlock *block, const MjStyle *style)
{
    return style->is_draft && block->rows->line.depth == 0;
}

/* As in Markdown. In flowed text a final space means the opposite. */
static bool
ends_in_two_spaces(const MjRow *row, const MjStyle *style)
{
    return style->shape != MJ_SHAPE_FLOWED && mj_span_starts(mj_line_tail(&row->line), "  ");
}

static bool
ends_well_short(const MjRow *row, const MjStyle *style)
{
    const MjWord *next = row[1].words;
    const size_t wanted = next->traits & MJ_WORD_SPACELESS ? 0 : 1 + next->width;

    return row->columns + wanted + WELL_SHORT <= style->width;
}

/* A padded full line was justified earlier, so it did not end a paragraph. */
static bool
is_justified(const MjRow *row, const MjStyle *style)
{
    return row->has_wide_gap && row->columns == style->width;
}

static bool
may_go_on(const MjRow *row)
{
    return !mj_row_is_closed(row) && (mj_is_uncapitalised(row[1].words->traits) ||
                                      mj_row_last_word(row)->traits & MJ_WORD_COMMON);
}

/* "…the last / bus is…", with no mark of any kind at the break. */
static bool
surely_goes_on(const MjRow *row)
{
    return g_unichar_isalpha(mj_last_char(row->line.text)) &&
           mj_is_uncapitalised(row[1].words->traits);
}

/* An edit leaves one short line beside full ones. Short lines in a row were typed so. */
static bool
is_among_short_lines(const MjBlock *block, const MjRow *row, const MjStyle *style)
{
    return ends_well_short(row, style) && (row == block->rows || ends_well_short(row - 1, style)) &&
           row[1].columns + 2 * (size_t)WELL_SHORT <= style->width;
}

/* Whether wrapping or editing explains the break below ROW, which the judge would take out. */
static bool
is_explained(const MjBlock *block, const MjRow *row, const MjStyle *style)
{
    if (ends_well_short(row, style) && !may_go_on(row))
        return false;
    return (surely_goes_on(row) && !is_among_short_lines(block, row, style)) ||
           is_justified(row, style) || row[1].join_score >= SURE_JOIN;
}

void
mj_keep_typed_breaks(MjBlock *block, const MjStyle *style)
{
    for (MjRow *row = block->rows + 1; row < mj_block_end(block); row++) {
        row[-1].holds_break = ends_in_two_spaces(row - 1, style);
        if (row->role == MJ_ROLE_CONTINUES_PROSE &&
            (row[-1].holds_break || !(style->force || is_explained(block, row - 1, style))))
            row->role = MJ_ROLE_STARTS_PROSE;
    }
}

bool
mj_is_unsure_join(const MjBlock *block, const MjRow *row, const MjStyle *style)
{
    const MjRow *above = row - 1;

    if (style->force || is_justified(above, style))
        return false;
    return mj_row_is_closed(above) || is_among_short_lines(block, above, style) ||
           row->join_score < FAIRLY_SURE_JOIN;
}
