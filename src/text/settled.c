#include "text/settled.h"

#include "text/item.h"

/* How often each row may be typeset in the search, on average. */
enum { TRIES_PER_ROW = 16, TRIES_FOR_ANY_BLOCK = 2000 };

typedef enum { UNREACHED, PAST_KEPT_LINES, PAST_SET_PARAGRAPH } Progress;

typedef struct {
    MjTypesetter *typesetter;
    const MjBlock *block;
    GString *scratch;
    size_t budget;
} Search;

static bool
is_ragged(const Search *search, const MjRow *row)
{
    const MjShape shape = search->typesetter->style.shape;

    return shape == MJ_SHAPE_RAGGED || shape == MJ_SHAPE_FLOWED || search->block->has_spaceless ||
           row->word_count == 1;
}

/* A set line overflows only where it has no safe break, and one between plain words is safe. */
static bool
could_be_set(const Search *search, const MjRow *row)
{
    const MjWord *last = &search->block->words[row->first_word + row->word_count - 1];
    const MjStyle *style = &search->typesetter->style;

    if (row->columns <= MAX(style->width, row->margin + MJ_DEEP_QUOTE_MEASURE) ||
        search->block->has_spaceless || mj_row_has_marker(search->block, row))
        return true;
    for (const MjWord *word = last; word > &search->block->words[row->first_word]; word--) {
        if (word->is_inert && word[-1].is_inert)
            return false;
    }
    return true;
}

/* Then it is filled to some column past the width. The next row shows any hanging indent. */
static bool
is_deep(const Search *search, const MjRow *row)
{
    const MjStyle *style = &search->typesetter->style;

    return row[1].margin + mj_least_measure(style) > style->width;
}

/* A cheap test that every line but a paragraph's last passes, once it is set. ROW is not the
 * block's last. */
static bool
could_run_on(const Search *search, const MjRow *row)
{
    const MjStyle *style = &search->typesetter->style;
    const size_t gaps = row->word_count - 1 - mj_row_has_marker(search->block, row);

    if (is_ragged(search, row) || row->columns >= style->width || gaps == 0 || is_deep(search, row))
        return could_be_set(search, row);
    return style->shape != MJ_SHAPE_STRICT &&
           style->width - row->columns > gaps * (style->max_gap - 1);
}

/* Anywhere but in a sentence that the classifier joined and that may never have been set. */
static bool
could_end(const Search *search, const MjRow *row, Progress progress)
{
    return !row->runs_on || mj_row_ends_sentence(search->block, row) ||
           (progress == PAST_SET_PARAGRAPH && !could_run_on(search, row));
}

static bool
reproduces(Search *search, size_t first, size_t end)
{
    const MjParagraph paragraph = { search->block, first, end };

    if (!could_be_set(search, &search->block->rows[end - 1]))
        return false;
    search->budget -= MIN(search->budget, end - first);
    g_string_truncate(search->scratch, 0);
    return mj_typeset(search->typesetter, paragraph, search->scratch) == MJ_REASON_PROSE &&
           mj_span_equal(mj_span_of_string(search->scratch), mj_paragraph_text(paragraph));
}

static bool
is_one_set_paragraph(Search *search)
{
    for (size_t i = 0; i + 1 < search->block->row_count; i++) {
        if (!could_run_on(search, &search->block->rows[i]))
            return false;
    }
    return reproduces(search, 0, search->block->row_count);
}

/* Marks the rows that one more kept line, or one more set paragraph, leads to from FIRST. */
static void
reach_from(Search *search, size_t first, Progress *reached)
{
    const MjRow *rows = search->block->rows;

    if (!mj_reason_is_settable(rows[first].reason) ||
        (could_end(search, &rows[first], reached[first]) &&
         (rows[first].columns <= search->typesetter->style.width ||
          reproduces(search, first, first + 1))))
        reached[first + 1] = MAX(reached[first + 1], reached[first]);
    for (size_t last = first + 1; last < search->block->row_count && search->budget > 0; last++) {
        if (!could_run_on(search, &rows[last - 1]) || mj_row_has_marker(search->block, &rows[last]))
            break;
        search->budget--;
        if (reached[last + 1] != PAST_SET_PARAGRAPH &&
            could_end(search, &rows[last], PAST_SET_PARAGRAPH) &&
            reproduces(search, first, last + 1))
            reached[last + 1] = PAST_SET_PARAGRAPH;
    }
}

bool
mj_block_is_settled(MjTypesetter *typesetter, const MjBlock *block, GString *scratch)
{
    g_autofree Progress *reached = g_new0(Progress, block->row_count + 1);
    Search search = { typesetter, block, scratch,
                      TRIES_FOR_ANY_BLOCK + TRIES_PER_ROW * block->row_count };

    if (is_one_set_paragraph(&search))
        return true;
    reached[0] = PAST_KEPT_LINES;
    for (size_t first = 0; first < block->row_count; first++) {
        if (reached[first] != UNREACHED)
            reach_from(&search, first, reached);
    }
    /* Lines that merely fit are no proof that anything was set. */
    return reached[block->row_count] == PAST_SET_PARAGRAPH;
}
