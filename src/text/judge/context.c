#include "text/judge/features.h"

enum { MOST = 4, CLAUSE_WORDS = 6 };

int
mj_is_first(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->above == NULL;
}

int
mj_is_last(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->below == NULL;
}

int
mj_is_alone(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->block->row_count == 1;
}

int
mj_block_common_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return MIN(mj_eighths(at->block->tally.common, at->block->tally.all), MOST);
}

int
mj_block_technical_share(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjTally *tally = &at->block->tally;

    return mj_eighths(tally->all - tally->plain, tally->all);
}

int
mj_block_is_closed(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return mj_row_is_closed(mj_block_end(at->block) - 1);
}

int
mj_block_size(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return (int)MIN(g_bit_storage(at->block->row_count), MOST + 1);
}

/* What follows a colon is often pasted. */
int
mj_is_introduced(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjGlimpse *before = &at->block->context.before;

    return before->ending & MJ_WORD_COLON && before->depth == at->row->line.depth &&
           !(before->ending & MJ_WORD_WROTE);
}

int
mj_leads_into_quote(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->below == NULL && at->block->context.after.depth > at->row->line.depth &&
           mj_row_last_word(at->row)->traits & MJ_WORD_COLON;
}

int
mj_follows_quote(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->block->context.before.depth > at->row->line.depth;
}

static bool
is_prose(const MjGlimpse *block)
{
    return block->tally.all >= CLAUSE_WORDS && MOST * block->tally.common >= block->tally.all;
}

int
mj_prose_around(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return is_prose(&at->block->context.before) + is_prose(&at->block->context.after);
}

static bool
is_code(const MjGlimpse *block, const MjRow *row)
{
    return block->depth == row->line.depth &&
           2 * block->tally.plain < block->tally.all + block->tally.technical;
}

/* Mailers that convert HTML put a blank line after each line of a log. */
int
mj_code_around(const MjPlace *at, unsigned which)
{
    return is_code(which ? &at->block->context.after : &at->block->context.before, at->row);
}

int
mj_is_in_hunk(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    return at->row->in_hunk;
}

/* What follows a sign-off is a signature. */
int
mj_follows_courtesy(const MjPlace *at, G_GNUC_UNUSED unsigned which)
{
    const MjGlimpse *before = &at->block->context.before;

    return before->tally.all > 0 && before->tally.all <= MOST && before->tally.common == 0;
}
