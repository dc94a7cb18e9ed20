#include "report/summary.h"

#include "text/unicode.h"

enum { CONTEXT_COLUMNS = 20 };

/* A line break in a text. Two settings of one text break at the same word if their offsets are
 * equal. */
typedef struct {
    MjSpan above, below; /* the words of the two lines; `below` is empty at the end of the text */
    int64_t offset;      /* in bytes of words, as mj_count_word_bytes() has it */
    MjSpan rest;
} Break;

static void
advance(Break *at)
{
    at->above = at->below;
    at->offset += mj_count_word_bytes(at->above);
    do
        at->below = mj_split_quote(mj_span_take_line(&at->rest)).text;
    while (at->below.len == 0 && at->rest.len > 0);
}

static Break
break_above(MjSpan text)
{
    Break top = { .below = mj_span_head(text, 0), .rest = text };

    advance(&top);
    return top;
}

/* The judged lines that are left, and the offset of the first of them. */
typedef struct {
    const MjLine *next; /* NULL if there are none */
    int64_t offset;
    const MjLine *passed;
} Verdicts;

/* The judged line that starts at OFFSET, or NULL. OFFSET never falls. */
static const MjLine *
verdict_at(Verdicts *verdicts, int64_t offset)
{
    while (verdicts->next != NULL && !mj_is_past_end(verdicts->next) &&
           verdicts->offset <= offset) {
        verdicts->passed = verdicts->next++;
        verdicts->offset += mj_count_word_bytes(verdicts->passed->source);
    }
    return verdicts->passed;
}

/* TEXT as it can be printed, with one space between its words. */
static GString *
unpadded(MjSpan text)
{
    GString *out = g_string_new(NULL);

    while ((text = mj_span_trim(text)).len > 0) {
        const MjSpan word = mj_span_first_word(text);

        g_string_append(out, out->len > 0 ? " " : "");
        mj_append_printable(out, word);
        text = mj_span_skip(text, word.len);
    }
    return out;
}

/* The first words of TEXT that fit, or else its first characters. */
static MjSpan
opening(MjSpan text)
{
    MjSpan rest = text;

    for (size_t i = 0; i < CONTEXT_COLUMNS && rest.len > 0; i++)
        rest = mj_without_first_char(rest);

    MjSpan fit = mj_span_between(text.data, rest.data);

    while (mj_text_width(fit) > CONTEXT_COLUMNS)
        fit = mj_without_last_char(fit);

    const char *gap = g_strrstr_len(text.data, (gssize)fit.len + 1, " ");

    return fit.len < text.len && gap != NULL ? mj_span_between(text.data, gap) : fit;
}

/* The last words of TEXT that fit, or else its last characters. */
static MjSpan
ending(MjSpan text)
{
    MjSpan rest = text;

    for (size_t i = 0; i < CONTEXT_COLUMNS && rest.len > 0; i++)
        rest = mj_without_last_char(rest);

    MjSpan fit = mj_span_skip(text, rest.len);

    while (mj_text_width(fit) > CONTEXT_COLUMNS)
        fit = mj_without_first_char(fit);
    if (fit.len == text.len)
        return fit;

    const MjSpan gap = mj_span_find(mj_span_between(fit.data - 1, mj_span_end(fit)), " ");

    return gap.len > 0 ? mj_span_skip(gap, 1) : fit;
}

static void
write_break(const MjReport *report, MjTint tint, const char *label, const Break *at)
{
    g_autoptr(GString) above = unpadded(at->above);
    g_autoptr(GString) below = unpadded(at->below);
    const MjSpan left = ending(mj_span_of_string(above));
    const MjSpan right = opening(mj_span_of_string(below));
    g_autofree char *row =
        g_strdup_printf("%*s%.*s | %.*s", (int)(CONTEXT_COLUMNS - mj_text_width(left)), "",
                        (int)left.len, left.data, (int)right.len, right.data);

    mj_report_line(report, tint, label, mj_span_of(row));
}

/* Tells of a break of the old text, if anything happened to it or to the line BELOW it. */
static void
write_old_break(const MjReport *report, const Break *at, const MjLine *below, bool is_closed)
{
    const bool is_unsure = below != NULL && g_strcmp0(below->reason, MJ_UNSURE_JOIN) == 0;

    if (below != NULL && below->is_mended)
        write_break(report, MJ_TINT_CYAN, "mend  ", at);
    else if (is_closed)
        write_break(report, MJ_TINT_RED, is_unsure ? "join? " : "join  ", at);
}

void
mj_summarise(const MjReport *report, MjSpan old, MjSpan new, const MjLines *judged)
{
    g_autofree char *title = mj_report_title(report);
    Break was = break_above(old);
    Break is = break_above(new);
    Verdicts verdicts = { .next = judged != NULL ? judged->all : NULL };

    mj_report_line(report, MJ_TINT_BOLD, "", mj_span_of(title));

    const size_t after_title = report->out->len;

    while (was.below.len > 0 || is.below.len > 0) {
        if (was.below.len > 0 && (was.offset < is.offset || is.below.len == 0)) {
            write_old_break(report, &was, verdict_at(&verdicts, was.offset), true);
            advance(&was);
        } else if (is.offset < was.offset || was.below.len == 0) {
            write_break(report, MJ_TINT_GREEN, "split ", &is);
            advance(&is);
        } else {
            write_old_break(report, &was, verdict_at(&verdicts, was.offset), false);
            advance(&was);
            advance(&is);
        }
    }
    if (report->out->len == after_title)
        g_string_append(report->out, "Only spaces change; every line keeps its words.\n");
}
