#include "text/set/roles.h"

#include "text/judge/judge.h"
#include "text/judge/rules.h"
#include "text/set/draft.h"
#include "text/set/entries.h"

static bool
matches(const GRegex *pattern, MjSpan text)
{
    return g_regex_match_full(pattern, text.data, (gssize)text.len, 0, 0, NULL, NULL);
}

/* `^Sent from` is to match in a quote too, so a line is tried with and without its lead. */
bool
mj_matches_keep_pattern(const MjLine *line, const MjStyle *style)
{
    for (size_t i = 0; style->keep != NULL && i < style->keep->len; i++) {
        const GRegex *pattern = g_ptr_array_index(style->keep, i);

        if (matches(pattern, mj_span_chomp(line->whole)) || matches(pattern, line->text))
            return true;
    }
    return false;
}

/* A mended row is the end of the row above, and shares its fate. If its sentence goes on, so does
 * the paragraph. */
static void
follow_mending(MjBlock *block, bool force)
{
    for (MjRow *row = block->rows + 1; row < mj_block_end(block); row++) {
        const bool above_is_prose = row[-1].role != MJ_ROLE_LAYOUT;

        if (mj_row_was_mended(block, row))
            row->role = above_is_prose && mj_rule_for(row, force) == NULL ? MJ_ROLE_CONTINUES_PROSE
                                                                          : MJ_ROLE_LAYOUT;
        else if (mj_row_was_mended(block, row - 1) && above_is_prose &&
                 row->role == MJ_ROLE_STARTS_PROSE && !mj_row_is_closed(row - 1) &&
                 mj_is_uncapitalised(row->words->traits) && row->marker.text.len == 0)
            row->role = MJ_ROLE_CONTINUES_PROSE;
    }
}

void
mj_assign_roles(MjBlock *block, const MjStyle *style)
{
    mj_judge(block, style->force);
    if (block->heeds_mending)
        follow_mending(block, style->force);
    if (style->force)
        mj_keep_entries_apart(block);
    for (MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (mj_matches_keep_pattern(&row->line, style))
            row->role = MJ_ROLE_LAYOUT;
        else if (row->role == MJ_ROLE_CONTINUES_PROSE && row[-1].role == MJ_ROLE_LAYOUT)
            row->role = MJ_ROLE_STARTS_PROSE;
    }
    if (mj_is_own_draft(block, style))
        mj_keep_typed_breaks(block, style);
}

const char *
mj_reason_for_layout(const MjBlock *block, const MjRow *row, const MjStyle *style)
{
    const char *entry = style->force ? mj_whole_entry_name(row) : NULL;

    if (mj_matches_keep_pattern(&row->line, style))
        return "keep pattern";
    return entry != NULL ? entry : mj_why_layout(block, row);
}
