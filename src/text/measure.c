#include "text/measure.h"

#include "text/unicode.h"

enum {
    NEIGHBOURS = 3,
    /* Beyond this, a line among shorter ones is a whole paragraph or a link. */
    WIDEST_WRAP = 100,
    FULL_SLACK = 3,
    NEARLY_FULL_SLACK = 10,
    UNWRAPPED_MARGIN = 10,
    /* An ideograph and the stop that may not be parted from it. */
    SPACELESS_PIECE = 4,
    MIN_SHOUTED_WORDS = 6,
};

static MjRun
near(MjRun run, const MjRow *row)
{
    return (MjRun){ run.block, row - MIN(row - run.first, NEIGHBOURS),
                    row + MIN(run.last - row, NEIGHBOURS) };
}

size_t
mj_wrap_near(MjRun run, const MjRow *row)
{
    const MjRun around = near(run, row);
    const size_t ceiling = row->columns <= WIDEST_WRAP ? WIDEST_WRAP : SIZE_MAX;
    size_t wrap = 0;

    for (const MjRow *other = around.first; other <= around.last; other++) {
        if (other->columns <= ceiling && (other->word_count > 1 || other->has_spaceless))
            wrap = MAX(wrap, other->columns);
    }
    return wrap > 0 ? wrap : row->columns;
}

static size_t
columns_with_next_word(MjRun run, const MjRow *row)
{
    if (row == run.last)
        return row->columns;

    const MjWord *word = &run.block->words[row[1].first_word];
    const bool breakable = row[1].has_spaceless && mj_is_spaceless(mj_first_char(word->text));

    return row->columns + (breakable ? SPACELESS_PIECE : 1 + word->width);
}

bool
mj_is_full(MjRun run, const MjRow *row, size_t wrap)
{
    return columns_with_next_word(run, row) + FULL_SLACK > wrap;
}

bool
mj_is_nearly_full(MjRun run, const MjRow *row, size_t wrap)
{
    return columns_with_next_word(run, row) + NEARLY_FULL_SLACK > wrap;
}

bool
mj_is_unwrapped(const MjRow *row, size_t wrap)
{
    return row->columns > MAX(wrap, WIDEST_WRAP - UNWRAPPED_MARGIN) + UNWRAPPED_MARGIN;
}

/* Before a long link even a short line is full, which shows nothing. */
bool
mj_wrap_is_attested(MjRun run, const MjRow *row, size_t wrap)
{
    const MjRun around = near(run, row);

    for (const MjRow *other = around.first; other <= around.last && other < run.last; other++) {
        if (other != row && !mj_is_unwrapped(other, wrap) && mj_is_nearly_full(run, other, wrap) &&
            2 * other->columns > wrap && other->tally.plain > 1 &&
            !mj_row_ends_sentence(run.block, other) && mj_next_case(run, other) != MJ_CASE_UPPER)
            return true;
    }
    return false;
}

bool
mj_is_justified(MjRun run, const MjRow *row)
{
    const MjWord *words = &run.block->words[row->first_word];
    size_t stretched = 0;

    if (!mj_row_is_padded(run.block, (size_t)(row - run.block->rows)))
        return false;
    for (size_t i = 1; i < row->word_count; i++)
        stretched += words[i].column > words[i - 1].column + words[i - 1].width + 1 &&
                     !mj_word_ends_sentence(words[i - 1].text);
    /* A padded line that ends a sentence may be a filled last line. */
    return stretched > 1 && !mj_row_ends_sentence(run.block, row);
}

MjCase
mj_next_case(MjRun run, const MjRow *row)
{
    const bool shouted = row->tally.capitalised >= MIN_SHOUTED_WORDS &&
                         row->tally.capitalised == row->tally.plain &&
                         g_unichar_isupper(mj_last_char(row->line.text));

    return shouted ? MJ_CASE_NONE : mj_word_case(mj_row_word(run.block, row + 1, 0));
}
