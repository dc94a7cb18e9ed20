#include "base/ascii.h"
#include "base/error.h"
#include "fuzz/targets.h"
#include "fuzz/unflow.h"
#include "support/promises.h"
#include "text/text.h"

static MjStyle
style_for(MjSpan input)
{
    static const size_t widths[] = { 72, 40, 60, 100, 24 };
    static const MjShape shapes[] = { MJ_SHAPE_JUSTIFIED, MJ_SHAPE_RAGGED, MJ_SHAPE_STRICT };

    return (MjStyle){
        .width = widths[input.len % G_N_ELEMENTS(widths)],
        .shape = shapes[input.len % G_N_ELEMENTS(shapes)],
        .max_gap = 3,
        .mend = true,
        .minimal = input.len % 7 < 2,
        .quotes = input.len % 7 == 2 ? MJ_QUOTES_MINIMAL : MJ_QUOTES_SET,
        .force = input.len % 11 == 0,
        .is_draft = input.len % 8 == 1,
        .is_shown = input.len % 8 == 2,
        .is_only_shown = input.len % 8 == 2,
    };
}

/* NULL if the text stays as it is. */
static GString *
set(MjSpan text, MjTextFormat format, const MjStyle *style)
{
    g_auto(MjSetText) outcome = { 0 };
    g_autoptr(GError) error = NULL;
    const bool is_done = mj_set_text(&outcome, text, format, style, &error);

    g_assert_false(g_error_matches(error, MJ_ERROR, MJ_ERROR_HARM));
    return is_done ? g_steal_pointer(&outcome.result) : NULL;
}

void
fuzz_mend(MjSpan input)
{
    const MjStyle style = style_for(input);
    const MjPart part = { .flowed = input.len % 4 == 3 };
    g_autoptr(GString) result =
        mj_is_utf8(input) ? set(input, part.flowed ? MJ_FORMAT_FLOWED : MJ_FORMAT_BARE, &style)
                          : NULL;

    if (result == NULL)
        return;

    g_autoptr(GString) read = unflow(input, &part);
    g_autoptr(GString) again = set(mj_span_of_string(result), MJ_FORMAT_BARE, &style);

    g_assert_true(words_only_rise(mj_span_of_string(read), mj_span_of_string(result)));
    g_assert_null(again);
}
