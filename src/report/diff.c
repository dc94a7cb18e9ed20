#include "report/diff.h"

#include "base/quote.h"

enum { CONTEXT_LINES = 3, SEARCHED_LINES = 60 };

/* What is left of both texts, and the number of the next line in each. */
typedef struct {
    MjSpan old, new;
    size_t old_number, new_number;
    bool have_same_words;
} Position;

static bool
at_end(const Position *at)
{
    return at->old.len == 0 && at->new.len == 0;
}

static bool
at_change(const Position *at)
{
    return !mj_span_equal(mj_span_first_line(at->old), mj_span_first_line(at->new));
}

static int64_t
take_word_bytes(MjSpan *rest, size_t *number)
{
    *number += rest->len > 0;
    return mj_count_word_bytes(mj_span_take_line(rest));
}

/* Moves past a line of each text, and on until both end a line at the same word. */
static void
step(Position *at)
{
    int64_t old_lead =
        take_word_bytes(&at->old, &at->old_number) - take_word_bytes(&at->new, &at->new_number);

    while (old_lead != 0 && !at_end(at)) {
        if (at->new.len == 0 || (old_lead < 0 && at->old.len > 0))
            old_lead += take_word_bytes(&at->old, &at->old_number);
        else
            old_lead -= take_word_bytes(&at->new, &at->new_number);
    }
}

/* Moves past at most MOST lines that are the same in both, and returns how many there were. */
static size_t
skip_common(Position *at, size_t most)
{
    size_t count = 0;

    for (; count < most && !at_end(at) && !at_change(at); count++)
        step(at);
    return count;
}

static void
skip_lines(MjSpan *rest, size_t *number, size_t count)
{
    for (; count > 0 && rest->len > 0; count--, ++*number)
        mj_span_take_line(rest);
}

/* How many lines of TEXT come before one that equals LINE; MOST if none of the first MOST does. */
static size_t
lines_before(MjSpan text, MjSpan line, size_t most)
{
    size_t count = 0;

    while (count < most && !mj_span_equal(mj_span_take_line(&text), line))
        count++;
    return count;
}

/* Moves to the nearest line of words that both texts have, or else past all the lines searched. */
static void
skip_to_shared_line(Position *at)
{
    size_t old_count = SEARCHED_LINES;
    size_t new_count = SEARCHED_LINES;
    MjSpan rest = at->old;

    for (size_t i = 0; i < SEARCHED_LINES && i < old_count + new_count; i++) {
        const MjSpan line = mj_span_take_line(&rest);
        const size_t before = lines_before(at->new, line, SEARCHED_LINES);

        if (before < SEARCHED_LINES && i + before < old_count + new_count &&
            mj_count_word_bytes(line) > 0) {
            old_count = i;
            new_count = before;
        }
    }
    skip_lines(&at->old, &at->old_number, old_count);
    skip_lines(&at->new, &at->new_number, new_count);
}

static void
skip_changes(Position *at)
{
    while (at_change(at)) {
        if (at->have_same_words)
            step(at);
        else
            skip_to_shared_line(at);
    }
}

/* Changes share a hunk if their context would touch. */
static Position
find_hunk_end(Position at)
{
    for (;;) {
        skip_common(&at, CONTEXT_LINES);

        Position ahead = at;

        skip_common(&ahead, CONTEXT_LINES);
        if (!at_change(&ahead))
            return at;
        at = ahead;
        skip_changes(&at);
    }
}

static void
write_lines(const MjReport *report, MjTint tint, const char *mark, MjSpan from, MjSpan to)
{
    for (MjSpan rest = mj_span_between(from.data, to.data); rest.len > 0;) {
        const MjSpan line = mj_span_take_line(&rest);

        mj_report_line(report, tint, mark, mj_span_chomp(line));
        if (mj_span_last(line) != '\n')
            g_string_append(report->out, "\\ No newline at end of file\n");
    }
}

static void
write_hunk(const MjReport *report, Position at, Position end)
{
    g_autofree char *ranges =
        g_strdup_printf("-%zu,%zu +%zu,%zu @@", at.old_number, end.old_number - at.old_number,
                        at.new_number, end.new_number - at.new_number);

    mj_report_line(report, MJ_TINT_CYAN, "@@ ", mj_span_of(ranges));
    while (at.old_number < end.old_number || at.new_number < end.new_number) {
        const Position from = at;

        if (skip_common(&at, 1) > 0) {
            write_lines(report, MJ_TINT_NONE, " ", from.old, at.old);
            continue;
        }
        skip_changes(&at);
        write_lines(report, MJ_TINT_RED, "-", from.old, at.old);
        write_lines(report, MJ_TINT_GREEN, "+", from.new, at.new);
    }
}

void
mj_diff(const MjReport *report, MjSpan old, MjSpan new)
{
    g_autofree char *title = mj_report_title(report);
    Position at = { old, new, 1, 1, mj_count_word_bytes(old) == mj_count_word_bytes(new) };

    mj_report_line(report, MJ_TINT_BOLD, "--- ", mj_span_of(title));
    mj_report_line(report, MJ_TINT_BOLD, "+++ ", mj_span_of(title));
    for (;;) {
        Position change = at;
        const size_t common = skip_common(&change, SIZE_MAX);

        if (at_end(&change))
            return;
        skip_common(&at, common - MIN(common, CONTEXT_LINES));

        const Position end = find_hunk_end(change);

        write_hunk(report, at, end);
        at = end;
    }
}
