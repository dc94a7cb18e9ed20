#include "text/set/looks.h"

/* What the ragged rule may leave unused, to even out the lines below. */
enum { RAGGED_ROOM = 12 };

typedef struct {
    MjTypesetter *typesetter;
    const MjBlock *block;
    GString *scratch;
    bool is_ragged;
} Inspector;

/* Whether ROW is what the typesetter makes of its words alone. */
static bool
is_written_as(const Inspector *inspector, const MjRow *row, MjLastLine last_line)
{
    GString *scratch = g_string_truncate(inspector->scratch, 0);

    return mj_typeset(inspector->typesetter, (MjParagraph){ inspector->block, row, row }, last_line,
                      scratch) &&
           mj_span_equal(mj_span_trim(mj_span_chomp(mj_span_of_string(scratch))),
                         mj_span_trim(mj_span_chomp(row->line.whole)));
}

static bool
has_room_for_next_word(const Inspector *inspector, const MjRow *row)
{
    const size_t wanted = 1 + row[1].words->width + (inspector->is_ragged ? RAGGED_ROOM : 0);

    return row->columns + wanted <= inspector->typesetter->style->width;
}

/* An edit leaves a line stretched but not full, too wide, or short in mid-sentence. */
static bool
is_in_order(const Inspector *inspector, MjParagraph paragraph, const MjRow *row)
{
    const MjStyle *style = inspector->typesetter->style;
    const bool is_last = row == paragraph.last;
    const bool may_end =
        is_last || mj_row_is_closed(row) || !(row[1].words->traits & MJ_WORD_LOWER);

    if (is_written_as(inspector, row, MJ_LAST_LINE_JUSTIFY))
        return may_end || !has_room_for_next_word(inspector, row);
    return may_end && !(is_last && style->last_line == MJ_LAST_LINE_JUSTIFY) &&
           is_written_as(inspector, row, MJ_LAST_LINE_NATURAL);
}

static bool
has_stretched_row(const MjBlock *block, size_t width)
{
    for (const MjRow *row = block->rows; row < mj_block_end(block); row++) {
        if (row->wide_gaps > 0 && row->columns == width)
            return true;
    }
    return false;
}

bool
mj_looks_set(MjTypesetter *typesetter, const MjBlock *block, GString *scratch)
{
    const MjStyle *style = typesetter->style;
    const Inspector inspector = { typesetter, block, scratch, style->shape == MJ_SHAPE_RAGGED };
    /* Lines that merely fit are no proof that anything was justified. */
    bool has_proof = inspector.is_ragged;

    if (style->shape == MJ_SHAPE_FLOWED || (!has_proof && !has_stretched_row(block, style->width)))
        return false;
    for (const MjRow *row = block->rows; row < mj_block_end(block);) {
        const MjParagraph paragraph = mj_paragraph_at(block, row);
        const bool is_exempt =
            row->role == MJ_ROLE_LAYOUT || (row == paragraph.last && row->columns <= style->width);

        for (; row <= paragraph.last; row++) {
            if (!is_exempt && !is_in_order(&inspector, paragraph, row))
                return false;
            has_proof = has_proof || (row->wide_gaps > 0 && row->columns == style->width &&
                                      is_written_as(&inspector, row, MJ_LAST_LINE_JUSTIFY) &&
                                      (style->shape == MJ_SHAPE_STRICT ||
                                       !is_written_as(&inspector, row, MJ_LAST_LINE_NATURAL)));
        }
    }
    return has_proof;
}
