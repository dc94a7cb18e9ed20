#include "text/mend/tear.h"

#include "text/mend/ends.h"
#include "text/mend/possible.h"

enum {
    /* How far to look for lines that show the width. */
    NEAR_LINES = 6,
    USUAL_WRAP = 70,
    FRAGMENT_WORDS = 3,
    ANSWER_WORDS = 5,
    MAX_PLAIN_TEAR_WORDS = 6,
};

#define REPLY_WORD (MJ_WORD_PERSONAL | MJ_WORD_COURTESY | MJ_WORD_COMMA)

static bool
runs_on(const MjEnds *above, const MjEnds *below)
{
    return !(above->last & MJ_WORD_CLOSING) &&
           (below->first & MJ_WORD_LOWER || mj_is_uncapitalised(below->first));
}

/* A replier's short answer seldom has both a small first letter and a full stop. */
static bool
ends_in_full_stop(const MjLine *line)
{
    return mj_span_last(line->text) == '.';
}

/* The column that the first word of LINE would have reached on the line ABOVE. */
static size_t
column_needed(const MjEnds *above, const MjEnds *line)
{
    return above->columns + 1 + line->first_width;
}

/* A few words through which the sentence of a deeper quote runs. */
static bool
is_plain_tear(const MjLine *line, const MjEnds *above, const MjEnds *own)
{
    const MjEnds below = mj_ends_of(line + 1);

    return line[-1].depth > line->depth && line[1].depth >= line[-1].depth && runs_on(above, own) &&
           own->words <= MAX_PLAIN_TEAR_WORDS && (runs_on(own, &below) || ends_in_full_stop(line));
}

void
mj_count_wraps(MjWraps *wraps, const MjLines *text)
{
    for (const MjLine *line = text->all; !mj_is_past_end(line); line++) {
        wraps->lines[MIN(line->depth, MJ_WRAP_DEPTHS - 1)] += line->text.len > 0;
        if (line == text->all || !mj_may_be_torn(line - 1, line))
            continue;

        const MjEnds above = mj_ends_of(line - 1);
        const MjEnds own = mj_ends_of(line);
        const size_t past = MIN(column_needed(&above, &own), MJ_WRAP_COLUMNS);

        if (!is_plain_tear(line, &above, &own))
            continue;
        for (size_t column = above.columns; column < past; column++)
            wraps->tears[MIN(line->depth, MJ_WRAP_DEPTHS - 1)][column]++;
    }
}

/* How many other plain tears one and the same wrap would explain, together with LINE's. */
static size_t
count_recurrences(const MjWraps *wraps, const MjLine *line, const MjEnds *above, const MjEnds *own)
{
    const size_t past = MIN(column_needed(above, own), MJ_WRAP_COLUMNS);
    size_t most = 0;

    for (size_t column = above->columns; column < past; column++)
        most = MAX(most, wraps->tears[MIN(line->depth, MJ_WRAP_DEPTHS - 1)][column]);
    return most - (most > 0 && is_plain_tear(line, above, own));
}

/* A wrapper would have broken the quoted lines nearby that pass COLUMN as well. */
static size_t
count_longer_lines(MjTear tear, size_t column)
{
    const MjLine *line = tear.line - MIN(tear.line - tear.text->all, NEAR_LINES);
    size_t count = 0;

    for (; !mj_is_past_end(line) && line <= tear.line + NEAR_LINES; line++)
        count += line->depth >= tear.anchor->depth && mj_span_has_byte(line->text, ' ') &&
                 mj_columns_as_sent(line) >= column;
    return count;
}

static bool
closes_bracket(MjSpan above, MjSpan line)
{
    return (mj_span_count(above, '(') > mj_span_count(above, ')') && mj_span_has_byte(line, ')')) ||
           (mj_span_count(above, '<') > mj_span_count(above, '>') && mj_span_has_byte(line, '>'));
}

static bool
opens_quote(MjTear tear)
{
    return tear.prior == NULL || tear.prior->depth < tear.anchor->depth;
}

/* A prompt, or a line that starts with `>` by chance, stands in the midst of shallower lines. */
static bool
interrupts(MjTear tear)
{
    return tear.prior != NULL && tear.prior->depth <= tear.line->depth &&
           tear.prior->text.len > 0 && mj_span_last(tear.anchor[-1].text) != ':';
}

/* What the signs are made of. */
typedef struct {
    MjEnds above, line;
    MjEnds sequel; /* the first line below that cannot be part of the tear */
    size_t added;  /* the columns that later replies have put before these lines */
    size_t reach;  /* where the line's first word would have ended above, before those replies */
    size_t joined_reach; /* the same, had all lines since the anchor been one */
    size_t longer_lines, recurrences;
    size_t lines_to_sequel, sequel_depth;
    bool runs_on, closes_bracket, is_fragment, may_be_answer, fills_gap;
    bool breaks_off; /* the line above ends in a word such as `the`, which ends no sentence */
    bool depth_returns, is_open_before_sequel, runs_into_sequel;
} Scene;

static void
look_below(Scene *at, MjTear tear)
{
    const MjLine *sequel = tear.line + 1;

    while (mj_may_be_torn(tear.anchor, sequel))
        sequel++;

    const MjEnds last = mj_ends_of(sequel - 1);

    at->sequel = mj_ends_of(sequel);
    at->sequel_depth = sequel->depth;
    at->lines_to_sequel = (size_t)(sequel - tear.line) - 1;
    at->depth_returns = sequel->depth >= tear.anchor->depth;
    at->is_open_before_sequel = !(last.last & MJ_WORD_CLOSING);
    at->runs_into_sequel = at->depth_returns && runs_on(&last, &at->sequel);
}

/* A few words that end the sentence of a full line, or carry it on to the line below. */
static bool
is_fragment(const Scene *at, const MjLine *line)
{
    const bool ends_sentence = at->runs_on && ends_in_full_stop(line);

    return at->above.ends_in_letter && at->reach > USUAL_WRAP && at->lines_to_sequel == 0 &&
           at->line.first & MJ_WORD_PLAIN && at->line.words <= FRAGMENT_WORDS &&
           (ends_sentence || at->runs_into_sequel);
}

/* The quote breaks off in mid-sentence, the lines below go on with that, and the quote comes back:
 * in the same sentence, or with the blank line that ends its paragraph. */
static bool
fills_gap(const Scene *at)
{
    const bool ends_paragraph = at->depth_returns && at->sequel.words == 0 &&
                                !at->is_open_before_sequel && at->reach > USUAL_WRAP;

    return at->breaks_off && at->runs_on && (at->runs_into_sequel || ends_paragraph);
}

/* `done`, `why?`, `not yet`: a few words, where nothing shows that the quote's sentence needs them.
 */
static bool
may_be_answer(const Scene *at, const MjLine *line)
{
    return at->line.words <= ANSWER_WORDS && !at->breaks_off && !at->runs_into_sequel &&
           at->recurrences == 0 && !ends_in_full_stop(line) && !at->closes_bracket;
}

/* What later replies have put before the torn LINE and the lines around it. One of its marks may be
 * the wrapper's own, so `> word` counts for nothing and `> > word` for two columns. */
static size_t
columns_added(const MjLine *line)
{
    return line->depth > 0 ? mj_column_after(0, line->quote) - strlen(">") : 0;
}

static Scene
scene_of(MjTear tear, const MjWraps *wraps)
{
    Scene at = { .above = mj_ends_of(tear.line - 1), .line = mj_ends_of(tear.line) };
    const size_t needed = column_needed(&at.above, &at.line);

    at.added = MIN(columns_added(tear.line), at.above.columns);
    at.reach = needed - at.added;
    at.joined_reach = mj_columns_as_sent(tear.anchor) + 1 + at.line.first_width;
    for (const MjLine *line = tear.anchor + 1; line < tear.line; line++)
        at.joined_reach += 1 + mj_ends_of(line).width;
    at.joined_reach -= MIN(at.added, at.joined_reach);
    at.longer_lines = count_longer_lines(tear, needed);
    at.recurrences = count_recurrences(wraps, tear.line, &at.above, &at.line);
    at.runs_on = runs_on(&at.above, &at.line);
    at.breaks_off =
        at.above.ends_in_letter && at.above.last & MJ_WORD_COMMON && at.above.last & MJ_WORD_LOWER;
    at.closes_bracket = closes_bracket(tear.line[-1].text, tear.line->text);
    look_below(&at, tear);
    at.is_fragment = is_fragment(&at, tear.line);
    at.fills_gap = fills_gap(&at);
    at.may_be_answer = may_be_answer(&at, tear.line);
    return at;
}

void
mj_observe_tear(MjTear tear, const MjWraps *wraps, int values[MJ_SIGN_COUNT])
{
    const Scene at = scene_of(tear, wraps);
    const MjLine *line = tear.line;

#define SIGN(name, condition) values[MJ_SIGN_##name] = (bool)(condition);
#define COUNT(name, count, most) values[MJ_SIGN_##name] = (int)MIN(count, most);
#include "text/mend/signs.def"
}
