#include "text/verify.h"

#include "base/error.h"
#include "base/line.h"
#include "base/unicode.h"

/* A text without its layout: one space for each gap, and a note wherever the quote depth changes.
 */
typedef struct {
    GString *words;
    size_t depth;
    bool has_gap; /* since the last word */
} Gist;

static void
add_words(Gist *gist, MjSpan words, size_t depth)
{
    if (words.len == 0)
        return;
    if (depth != gist->depth)
        g_string_append_printf(gist->words, "\n%zu\n", depth);

    const size_t from = gist->words->len;
    char *start = g_string_set_size(gist->words, from + 1 + words.len)->str;
    size_t len = from;
    bool in_gap = false;

    if (gist->has_gap && from > 0)
        start[len++] = ' ';
    for (size_t i = 0; i < words.len; i++) {
        const bool is_blank = mj_is_blank(words.data[i]);

        start[len] = is_blank ? ' ' : words.data[i];
        len += !(is_blank && in_gap);
        in_gap = is_blank;
    }
    *gist = (Gist){ g_string_truncate(gist->words, len), depth, false };
}

/* After a soft break only the `>` in front are quote marks. */
static MjSpan
continuation_of(MjSpan line)
{
    line = mj_span_skip(line, mj_span_run(line, ">"));
    return mj_span_chomp(mj_span_skip(line, mj_span_at(line, 0) == ' '));
}

static GString *
gist_of(MjSpan text, MjSource source)
{
    Gist gist = { .words = g_string_sized_new(text.len) };
    MjLine above = { .whole = mj_span_head(text, 0), .text = mj_span_head(text, 0) };

    for (bool flows = false; text.len > 0;) {
        const bool flows_on = mj_source_is_flowed(source) && mj_has_soft_break(text);
        MjLine line = mj_line_take(&text);

        if (flows) {
            const MjSpan rest = continuation_of(line.whole);
            const bool is_spaced = source != MJ_SOURCE_FLOWED_DELSP ||
                                   mj_span_ends(mj_span_chomp(above.whole), "  ") ||
                                   mj_span_ends(mj_span_chomp(above.whole), "\t ");

            line.text = mj_span_trim(mj_span_skip(rest, is_spaced ? mj_indent_length(rest) : 0));
            line.depth = above.depth;
            gist.has_gap |= is_spaced || mj_is_blank(mj_span_at(rest, 0));
        } else {
            gist.has_gap |= !mj_joins_tightly(above.text, line.text);
        }
        add_words(&gist, line.text, line.depth);
        above = line;
        flows = flows_on;
    }
    return gist.words;
}

bool
mj_verify(MjSpan before, MjSource before_source, MjSpan after, MjSource after_source,
          GError **error)
{
    g_autoptr(GString) old = gist_of(before, before_source);
    g_autoptr(GString) new = gist_of(after, after_source);

    return mj_span_equal(mj_span_of_string(old), mj_span_of_string(new)) ||
           MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
