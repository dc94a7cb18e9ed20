#include "text/format.h"

#include "base/bounds.h"
#include "base/pages.h"
#include "text/patch.h"
#include "text/stretch.h"

enum {
    /* Far more than anyone writes, and enough to pay for a thread. */
    LARGE_TEXT_BYTES = MJ_MIB,
    /* The second thread's output is copied. In rounds, it needs less memory and stays in cache. */
    ROUND_BYTES = 4 * MJ_MIB,
    /* The second thread has to scan the first share too. */
    FIRST_SHARE_PERCENT = 52,
};

/* The stretches that start within RANGE. */
typedef struct {
    MjSpan range;
    size_t text_len;
    MjScanner scanner;
    const MjStyle *style;
    GArray *verdicts;
    GString *out;
    GError *error;
} Share;

static GString *
new_output(size_t input_len)
{
    const size_t expected = input_len + input_len / 4;
    GString *out = g_string_sized_new(expected);

    mj_prefer_huge_pages(out->str, expected);
    return out;
}

/* Only the scanner carries anything from block to block, so it alone may start before the range.
 * What changes often is the thread's own, so that two do not fight over a cache line. */
static void *
format_share(void *data)
{
    Share *share = data;
    g_auto(MjFormatter) formatter = mj_formatter_open(share->style, share->verdicts, share->out);
    MjScanner scanner = share->scanner;
    MjStretch stretch;

    while (scanner.line.whole.data < mj_span_end(share->range) &&
           mj_scanner_take(&scanner, &stretch, &share->error)) {
        if (stretch.text.data >= share->range.data &&
            !(mj_format_stretch(&formatter, &stretch, &share->error) &&
              mj_check_growth(share->text_len, share->out->len, &share->error)))
            break;
    }
    share->scanner = scanner;
    return NULL;
}

/* Blocks do not depend on each other, so a second thread can take the second half of ROUND. */
static void
format_round(Share *first, GString *second_out, MjSpan round)
{
    Share second = *first;

    first->range = mj_span_head(round, round.len / 100 * FIRST_SHARE_PERCENT);
    second.range = mj_span_skip(round, first->range.len);
    second.out = g_string_truncate(second_out, 0);

    GThread *thread = g_thread_try_new("second half", format_share, &second, NULL);

    format_share(first);
    if (thread != NULL)
        g_thread_join(thread);
    else
        format_share(&second);
    first->scanner = second.scanner;
    mj_span_append(first->out, mj_span_of_string(second_out));
    if (first->error == NULL && mj_check_growth(first->text_len, first->out->len, &first->error))
        first->error = g_steal_pointer(&second.error);
    g_clear_error(&second.error);
}

static void
format_in_rounds(Share *all)
{
    g_autoptr(GString) second_out = g_string_sized_new(ROUND_BYTES);

    for (MjSpan rest = all->range; rest.len > 0 && all->error == NULL;
         rest = mj_span_skip(rest, ROUND_BYTES))
        format_round(all, second_out, mj_span_head(rest, ROUND_BYTES));
}

GString *
mj_format(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error)
{
    g_autoptr(GString) out = new_output(text.len);
    Share all = { text, text.len, mj_scanner_open(text, style->force), style, verdicts, out, NULL };

    if (mj_holds_diff(text)) {
        mj_span_append(out, text);
        if (verdicts != NULL)
            g_array_append_vals(verdicts, &(MjVerdict){ text, MJ_REASON_PATCH }, 1);
    } else if (text.len >= LARGE_TEXT_BYTES && verdicts == NULL) {
        format_in_rounds(&all);
    } else {
        format_share(&all);
    }
    if (all.error == NULL)
        return g_steal_pointer(&out);
    g_propagate_error(error, all.error);
    return NULL;
}
