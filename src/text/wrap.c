#include "text/wrap.h"

#include "text/item.h"
#include "text/measure.h"
#include "text/unicode.h"

enum {
    /* Under this, a column of short lines is likelier than wrapped prose. */
    NARROW = 48,
    USUAL_WRAP_MIN = 60,
    USUAL_WRAP_MAX = 80,
    MAX_SIGN_OFF_WORDS = 3,
    MAX_FIRST_LINE_INDENT = 8,
    MIN_NARROW_LINES = 3,
    MIN_NARROW_COLUMNS = 20,
    NARROW_PAIR_COLUMNS = 36,
    IDEOGRAPHIC_SPACE = 0x3000,
};

typedef struct {
    MjRun run;
    bool narrow_prose;
    const MjRow *head; /* the first row of the paragraph in hand */
} Reader;

/* Narrow lines are prose if all of them are full, and they break in mid-phrase as verse and
 * addresses do not. The fewer the lines, the likelier that this is chance. */
static bool
is_narrow_prose(MjRun run, size_t width)
{
    const size_t breaks = (size_t)(run.last - run.first);
    size_t mid_phrase = 0;
    size_t wrap = 0;
    size_t words = 0;

    for (const MjRow *row = run.first; row <= run.last; row++) {
        wrap = MAX(wrap, row->word_count > 1 || row->has_spaceless ? row->columns : 0);
        words += row->tally.all;
    }
    for (const MjRow *row = run.first; row < run.last; row++) {
        if (!mj_is_full(run, row, wrap))
            return false;
        mid_phrase += g_unichar_ispunct(mj_last_char(row->line.text))
                          ? mj_next_case(run, row) == MJ_CASE_LOWER && wrap >= NARROW_PAIR_COLUMNS
                          : mj_next_case(run, row) != MJ_CASE_UPPER;
    }
    if (2 * mid_phrase < breaks || words < 2 * (breaks + 1))
        return false;
    if (wrap <= width && mj_is_full(run, run.first, width))
        return true;
    if (breaks >= MIN_NARROW_LINES)
        return wrap >= MIN_NARROW_COLUMNS;
    return mj_row_ends_sentence(run.block, run.last) && wrap * breaks >= NARROW_PAIR_COLUMNS;
}

static bool
is_long(const MjRow *row, size_t wrap)
{
    return 3 * row->columns >= 2 * wrap;
}

/* Only a paragraph's first line may stand in or out. Mailers add one stray space freely. */
static bool
margins_agree(const Reader *reader, const MjRow *row, size_t wrap)
{
    const size_t own = mj_row_indent(row);
    const size_t next = mj_row_indent(row + 1);

    if (next <= own + 1 && own <= next + 1)
        return true;
    if (row != reader->head)
        return false;
    if (mj_row_has_marker(reader->run.block, row))
        return next <= own + MAX_FIRST_LINE_INDENT;
    if (next < own)
        return own - next <= MAX_FIRST_LINE_INDENT;
    /* What is indented under a short line is a note on it. */
    return next - own <= MAX_FIRST_LINE_INDENT && is_long(row, wrap) &&
           mj_is_full(reader->run, row, wrap) && mj_next_case(reader->run, row) != MJ_CASE_UPPER;
}

static bool
is_usual_wrap(const MjRow *row)
{
    return row->columns >= USUAL_WRAP_MIN && row->columns <= USUAL_WRAP_MAX;
}

/* The longest line is always full, so fullness counts only if the width is a usual one or the
 * lines around bear it out. */
static bool
runs_on_after_sentence(const Reader *reader, const MjRow *row, size_t wrap)
{
    const MjRun run = reader->run;
    const MjRow *next = row + 1;

    if (!mj_is_full(run, row, wrap) || next->tally.plain == 0 || mj_is_unwrapped(next, wrap))
        return false;
    if (next->tally.all <= MAX_SIGN_OFF_WORDS && mj_next_case(run, row) == MJ_CASE_UPPER)
        return false;
    if (mj_span_last(row->line.text) == ':' && mj_next_case(run, row) == MJ_CASE_UPPER)
        return false;
    return mj_wrap_is_attested(run, row, wrap) ||
           (is_usual_wrap(row) && next == run.last && row == run.first &&
            mj_row_ends_sentence(run.block, next));
}

/* A capital may start a name, or a new line of a list or of verse. */
static bool
runs_on_into_capital(const Reader *reader, const MjRow *row, size_t wrap)
{
    const MjRun run = reader->run;
    const MjSpan last = mj_row_last_word(run.block, row);

    if (mj_word_is_link(last) || !mj_is_nearly_full(run, row, wrap))
        return false;
    if (mj_wrap_is_attested(run, row, wrap))
        return row[1].tally.all > 1 || row + 1 < run.last || mj_is_full(run, row, wrap);
    return is_usual_wrap(row) && mj_is_full(run, row, wrap) &&
           (mj_row_ends_sentence(run.block, row + 1) || row + 2 == run.last) &&
           2 * row->tally.capitalised < row->tally.all;
}

/* A comb: a mailer wrapped lines that were already wrapped, and left each one's last words on a
 * line of their own. */
static bool
is_comb_tooth(const Reader *reader, const MjRow *row, size_t wrap)
{
    return row > reader->head && mj_is_full(reader->run, row - 1, wrap) &&
           (mj_next_case(reader->run, row) != MJ_CASE_UPPER ||
            mj_is_nearly_full(reader->run, row + 1, wrap)) &&
           row[1].tally.plain > 0 && !mj_word_is_link(mj_row_last_word(reader->run.block, row));
}

static bool
runs_on_in_sentence(const Reader *reader, const MjRow *row, size_t wrap)
{
    const MjRun run = reader->run;

    if (is_comb_tooth(reader, row, wrap))
        return true;
    if (mj_next_case(run, row) == MJ_CASE_UPPER)
        return runs_on_into_capital(reader, row, wrap);
    if (mj_is_unwrapped(row, USUAL_WRAP_MAX) && !mj_wrap_is_attested(run, row, wrap))
        return mj_next_case(run, row) == MJ_CASE_LOWER && mj_is_full(run, row, wrap) &&
               row[1].tally.plain > 0 && row->tally.technical + row->tally.code == 0;
    if (row->tally.plain == 0)
        return row > reader->head && row[1].tally.plain > 0;
    if (mj_is_full(run, row, wrap))
        return true;
    if (mj_next_case(run, row) != MJ_CASE_LOWER || row[1].tally.plain == 0)
        return false;
    /* People who break lines by hand stop well short of the margin, and a comb that was wrapped
     * once more has teeth of any length. */
    return is_long(row, wrap) ||
           (row > reader->head && is_long(row - 1, wrap) && row->tally.plain == row->tally.all &&
            (is_long(row + 1, wrap) || mj_row_ends_sentence(run.block, row + 1)));
}

static bool
ends_in_labelled_link(MjRun run, const MjRow *row)
{
    const MjWord *last = &run.block->words[row->first_word + row->word_count - 1];

    return row->word_count > 1 && last->kind == MJ_WORD_NEUTRAL && mj_word_is_link(last->text);
}

/* A sentence leads up to a link with a small word; a headline just ends. */
static bool
is_title_of_link(const Reader *reader, const MjRow *row)
{
    return row == reader->head && row + 1 == reader->run.last && row[1].word_count == 1 &&
           mj_word_is_link(row[1].line.text) &&
           mj_word_case(mj_row_last_word(reader->run.block, row)) == MJ_CASE_UPPER;
}

static bool
runs_on(const Reader *reader, const MjRow *row)
{
    const MjRun run = reader->run;
    const MjSpan next = row[1].line.text;
    const size_t wrap = mj_wrap_near(run, row);

    if (!margins_agree(reader, row, wrap) || mj_starts_item(run, reader->head, row + 1, wrap))
        return false;
    if ((unsigned char)next.data[0] > G_MAXINT8 &&
        (mj_first_char(next) == IDEOGRAPHIC_SPACE || mj_join_is_unknowable(row->line.text, next)))
        return false;
    if (mj_is_justified(run, row))
        return true;
    if ((ends_in_labelled_link(run, row) && ends_in_labelled_link(run, row + 1)) ||
        is_title_of_link(reader, row))
        return false;
    if (wrap < NARROW && !reader->narrow_prose && !mj_hangs_under(run.block, reader->head, row + 1))
        return false;
    return mj_row_ends_sentence(run.block, row) ? runs_on_after_sentence(reader, row, wrap)
                                                : runs_on_in_sentence(reader, row, wrap);
}

/* Most breaks of most mail: between two words of a sentence, at the usual margin. */
static bool
plainly_runs_on(MjRun run, const MjRow *row)
{
    const MjWord *next = &run.block->words[row[1].first_word];

    return is_usual_wrap(row) && row->margin == row[1].margin && next[-1].only_letters &&
           next->only_letters && next->width > 1 && g_ascii_islower(next->text.data[0]) &&
           run.block->widest <= USUAL_WRAP_MAX;
}

void
mj_join_wrapped_lines(MjBlock *block, size_t width)
{
    const MjRow *end = block->rows + block->row_count;

    for (MjRow *row = block->rows; row < end; row++) {
        Reader reader = { .run = { block, row, row }, .head = row };

        if (row->reason != MJ_REASON_PROSE)
            continue;
        while (reader.run.last + 1 < end && reader.run.last[1].reason == MJ_REASON_PROSE)
            reader.run.last++;
        reader.narrow_prose = row->columns < NARROW && is_narrow_prose(reader.run, width);
        for (; row < reader.run.last; row++) {
            row->runs_on = plainly_runs_on(reader.run, row) || runs_on(&reader, row);
            if (!row->runs_on)
                reader.head = row + 1;
        }
    }
}
