#include "text/set/looks.h"

/* What the ragged rule may leave unused, to even out the lines below. */
enum { RAGGED_ROOM = 12 };

/* Whether PARAGRAPH is just what the typesetter makes of its words. */
static bool
is_written_as(MjTypesetter *typesetter, MjParagraph paragraph, MjLastLine last_line)
{
    return mj_typeset(typesetter, paragraph, last_line) &&
           mj_paragraph_is(paragraph, mj_span_of_string(typesetter->text));
}

static bool
ends_too_early(const MjStyle *style, const MjRow *row)
{
    const size_t room = style->shape == MJ_SHAPE_RAGGED ? RAGGED_ROOM : 0;

    return row->columns + 1 + row[1].words->width + room <= style->width;
}

static bool
ends_in_mid_sentence(const MjRow *row)
{
    const MjTraits next = row[1].words->traits;

    return !mj_row_is_closed(row) && (mj_row_last_word(row)->traits & MJ_WORD_COMMON ||
                                      (next & MJ_WORD_LOWER && next & MJ_WORD_PLAIN));
}

/* An edit leaves a line stretched but not full, too wide, or short in mid-sentence. */
static bool
is_in_order(MjTypesetter *typesetter, const MjBlock *block, const MjRow *row)
{
    const MjStyle *style = typesetter->style;
    const MjParagraph alone = { block, row, row };
    const bool is_last = mj_paragraph_ends(block, row);
    const bool may_end = is_last || !ends_in_mid_sentence(row);

    if (row->role == MJ_ROLE_LAYOUT ||
        (row->role == MJ_ROLE_STARTS_PROSE && is_last && row->columns <= style->width))
        return true;
    if (is_written_as(typesetter, alone, MJ_LAST_LINE_JUSTIFY))
        return may_end || !ends_too_early(style, row);
    return may_end && !(is_last && style->last_line == MJ_LAST_LINE_JUSTIFY) &&
           is_written_as(typesetter, alone, MJ_LAST_LINE_NATURAL);
}

/* Lines that merely fit are no proof that anything was justified. */
static bool
is_stretched(MjTypesetter *typesetter, MjParagraph alone)
{
    const MjStyle *style = typesetter->style;

    return alone.first->has_wide_gap && alone.first->columns == style->width &&
           is_written_as(typesetter, alone, MJ_LAST_LINE_JUSTIFY) &&
           (style->shape == MJ_SHAPE_STRICT ||
            !is_written_as(typesetter, alone, MJ_LAST_LINE_NATURAL));
}

bool
mj_could_become_bullet(const MjWord *first)
{
    return (first->width <= 1 && !(first->traits & MJ_WORD_PERSONAL)) || first->text.data[0] == '*';
}

bool
mj_looks_set(MjTypesetter *typesetter, const MjBlock *block)
{
    const MjStyle *style = typesetter->style;
    const MjParagraph all = { block, block->rows, mj_block_end(block) - 1 };
    /* A reader wants one right margin, and setting a lone paragraph anew does no harm. */
    const bool wants_margin =
        style->is_only_shown && mj_is_one_paragraph(block) && !mj_could_become_bullet(block->words);
    bool looks_set = style->shape == MJ_SHAPE_RAGGED && !wants_margin;

    for (const MjRow *row = all.first; !looks_set && row <= all.last; row++)
        looks_set = is_stretched(typesetter, (MjParagraph){ block, row, row });
    for (const MjRow *row = all.first; looks_set && row <= all.last; row++)
        looks_set = is_in_order(typesetter, block, row);
    return looks_set ||
           (!mj_is_one_paragraph(block) && is_written_as(typesetter, all, style->last_line));
}
