#include "text/format.h"

#include "base/bounds.h"
#include "base/pages.h"
#include "text/patch.h"
#include "text/stretch.h"

enum {
    /* Far more than anyone writes, and enough to pay for a thread. */
    LARGE_TEXT_BYTES = MJ_MIB,
    /* The second thread has to scan the first share too. */
    FIRST_SHARE_PERCENT = 52,
};

/* The stretches of TEXT that start within RANGE. */
typedef struct {
    MjSpan text, range;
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

/* Only the scanner carries anything from block to block, so it alone starts at the top. */
static void *
format_share(void *data)
{
    Share *share = data;
    g_auto(MjFormatter) formatter = mj_formatter_open(share->style, share->verdicts, share->out);
    MjScanner scanner = mj_scanner_open(share->text, share->style->force);
    MjStretch stretch;

    while (mj_scanner_has_more(&scanner) && mj_scanner_take(&scanner, &stretch, &share->error) &&
           stretch.text.data < mj_span_end(share->range)) {
        if (stretch.text.data >= share->range.data &&
            !(mj_format_stretch(&formatter, &stretch, &share->error) &&
              mj_check_growth(share->text.len, share->out->len, &share->error)))
            break;
    }
    return NULL;
}

/* Blocks do not depend on each other, so a second thread can take the second half. */
static void
format_in_halves(Share *first)
{
    g_autoptr(GString) second_out = new_output(first->text.len / 2);
    Share second = *first;

    first->range.len = first->range.len / 100 * FIRST_SHARE_PERCENT;
    second.range = mj_span_skip(second.range, first->range.len);
    second.out = second_out;

    GThread *thread = g_thread_try_new("second half", format_share, &second, NULL);

    format_share(first);
    if (thread != NULL)
        g_thread_join(thread);
    else
        format_share(&second);
    if (first->error == NULL)
        first->error = g_steal_pointer(&second.error);
    g_clear_error(&second.error);
    if (first->error == NULL &&
        mj_check_growth(first->text.len, first->out->len + second_out->len, &first->error))
        mj_span_append(first->out, mj_span_of_string(second_out));
}

GString *
mj_format(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error)
{
    g_autoptr(GString) out = new_output(text.len);
    Share all = { text, text, style, verdicts, out, NULL };

    if (mj_holds_diff(text)) {
        mj_span_append(out, text);
        if (verdicts != NULL)
            g_array_append_vals(verdicts, &(MjVerdict){ text, MJ_REASON_PATCH }, 1);
    } else if (text.len >= LARGE_TEXT_BYTES && verdicts == NULL) {
        format_in_halves(&all);
    } else {
        format_share(&all);
    }
    if (all.error == NULL)
        return g_steal_pointer(&out);
    g_propagate_error(error, all.error);
    return NULL;
}
