#include "text/set/roles.h"

#include "text/judge/judge.h"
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

void
mj_assign_roles(MjBlock *block, const MjStyle *style)
{
    mj_judge(block, style->force);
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
