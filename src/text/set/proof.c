#include "text/set/proof.h"

#include "text/set/looks.h"
#include "text/set/paragraph.h"
#include "text/set/roles.h"

/* Trying a paragraph on its own takes one reading of its whole block, so this keeps time linear. */
enum { MAX_PARAGRAPHS_TRIED_ALONE = 40 };

MjProver
mj_prover_open(const MjStyle *style)
{
    return (MjProver){ mj_typesetter_open(style), .again = mj_lines_new(0) };
}

void
mj_prover_clear(MjProver *prover)
{
    mj_typesetter_clear(&prover->typesetter);
    mj_block_clear(&prover->reread);
    mj_lines_clear(&prover->again);
}

static MjBlock *
reread(MjProver *prover, MjLineRange result, MjContext context)
{
    prover->reread.context = context;
    mj_block_read(&prover->reread, result, prover->typesetter.style->is_shown);
    return &prover->reread;
}

bool
mj_is_stable(MjProver *prover, MjLineRange result, MjContext context)
{
    MjBlock *block = reread(prover, result, context);

    mj_lines_reset(&prover->again);
    mj_set_block(&prover->typesetter, block, &prover->again);
    return mj_ranges_equal(mj_lines_from(&prover->again, 0), result) ||
           mj_looks_set(&prover->typesetter, block);
}

/* The lines of one plain paragraph follow from its words and its margin, so they look set however
 * the judge reads them. That does not hold where ideographs make other words at other breaks, where
 * soft breaks respell the quote, where force joins what has no common margin, or where a new line
 * may match a pattern. */
bool
mj_needs_no_proof(const MjBlock *block, const MjStyle *style)
{
    const bool has_one_margin = block->rows->margin == mj_block_end(block)[-1].margin;

    return mj_is_one_paragraph(block) && has_one_margin && !mj_could_become_bullet(block->words) &&
           !(block->traits & MJ_WORD_SPACELESS) && style->shape != MJ_SHAPE_FLOWED &&
           !style->force && style->keep == NULL;
}

/* Whether the judge gives each row of BLOCK the role that is noted in its line. */
static bool
keeps_its_roles(MjBlock *block, const MjStyle *style)
{
    mj_assign_roles(block, style);
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->role != row->line.role)
            return false;
    }
    return true;
}

/* OUT holds, from line FROM on, what has been made of a block so far, and from line NEWEST on the
 * setting of PARAGRAPH. Returns whether a second run would read the block as this one did, and set
 * that paragraph as it stands. */
static bool
is_stable_alone(MjProver *prover, MjParagraph paragraph, MjLines *out, size_t from, size_t newest)
{
    const size_t count = out->count;

    for (const MjRow *row = paragraph.last + 1; row < mj_block_end(paragraph.block); row++)
        mj_lines_add(out, &row->line);

    MjBlock *block = reread(prover, mj_lines_from(out, from), paragraph.block->context);

    mj_lines_truncate(out, count);
    if (!keeps_its_roles(block, prover->typesetter.style))
        return false;
    mj_lines_reset(&prover->again);
    mj_set_paragraph(&prover->typesetter, block, &block->rows[newest - from], &prover->again);
    return mj_ranges_equal(mj_lines_from(&prover->again, 0), mj_lines_from(out, newest));
}

/* Sets each paragraph of BLOCK whose setting leaves the judge's reading of the block as it is. */
static void
set_paragraphs_alone(MjProver *prover, MjBlock *block, MjLines *out)
{
    const size_t from = out->count;
    size_t tried = 0;

    for (const MjRow *row = block->rows; row < mj_block_end(block);) {
        const size_t newest = out->count;
        const MjParagraph paragraph = mj_set_paragraph(&prover->typesetter, block, row, out);

        row = paragraph.last + 1;
        if (paragraph.first->line.is_set &&
            (tried++ >= MAX_PARAGRAPHS_TRIED_ALONE ||
             !is_stable_alone(prover, paragraph, out, from, newest))) {
            mj_lines_truncate(out, newest);
            mj_keep_paragraph(block, paragraph, MJ_WOULD_MISREAD, prover->typesetter.style, out);
        }
    }
}

/* Takes back what OUT holds from line FROM on, and appends BLOCK as it came. */
static void
leave_block(MjBlock *block, const char *reason, MjLines *out, size_t from)
{
    mj_lines_truncate(out, from);
    for (MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->line.is_set) {
            row->line.is_set = false;
            row->line.reason = reason;
        }
        mj_lines_add(out, &row->line);
    }
}

static bool
is_held(const MjBlock *block)
{
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->line.is_held)
            return true;
    }
    return false;
}

static bool
has_mended_row(const MjBlock *block)
{
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->line.is_mended)
            return true;
    }
    return false;
}

typedef enum { PROVEN, UNPROVEN } Proof;

/* Appends the most that can be set of BLOCK, and says whether that is known to be stable. */
static Proof
set_if_stable(MjProver *prover, MjBlock *block, MjLines *out)
{
    MjTypesetter *typesetter = &prover->typesetter;
    const size_t from = out->count;

    /* This gives the rows their roles and verdicts, which even a block that is left needs. */
    mj_set_block(typesetter, block, out);

    const MjLineRange result = mj_lines_from(out, from);

    if (is_held(block)) {
        leave_block(block, MJ_WOULD_MISREAD, out, from);
    } else if (mj_ranges_equal(result, block->lines) || mj_looks_set(typesetter, block)) {
        leave_block(block, "already set", out, from);
    } else if (!mj_needs_no_proof(block, typesetter->style) &&
               !mj_is_stable(prover, result, block->context)) {
        mj_lines_truncate(out, from);
        set_paragraphs_alone(prover, block, out);
        return UNPROVEN;
    }
    return PROVEN;
}

/* Whether set_if_stable() makes RESULT of RESULT again. */
static bool
is_reproduced(MjProver *prover, MjLineRange result, MjContext context)
{
    g_auto(MjBlock) block = { .context = context };
    g_auto(MjLines) again = mj_lines_new(result.count);

    mj_block_read(&block, result, prover->typesetter.style->is_shown);
    set_if_stable(prover, &block, &again);
    return mj_ranges_equal(mj_lines_from(&again, 0), result);
}

/* Appends BLOCK as it is set with heed to its mended rows, if that is stable. No proof that took
 * heed of them counts. */
static bool
set_as_mended(MjProver *prover, MjBlock *block, MjLines *out)
{
    const size_t from = out->count;

    block->heeds_mending = true;
    set_if_stable(prover, block, out);
    block->heeds_mending = false;
    if (is_reproduced(prover, mj_lines_from(out, from), block->context))
        return true;
    mj_lines_truncate(out, from);
    return false;
}

void
mj_set_block_stably(MjProver *prover, MjBlock *block, MjLines *out)
{
    const size_t from = out->count;

    if (has_mended_row(block) && set_as_mended(prover, block, out))
        return;
    if (set_if_stable(prover, block, out) == UNPROVEN &&
        !is_reproduced(prover, mj_lines_from(out, from), block->context))
        leave_block(block, MJ_WOULD_MISREAD, out, from);
}
