#include "text/verify.h"

#include "base/ascii.h"
#include "base/error.h"
#include "base/line.h"
#include "base/unicode.h"

typedef enum { NO_GAP, GAP, END } Gap;

typedef struct {
    MjSource source;
    MjSpan rest;
    MjLine line;
    MjSpan unread; /* of the line's words */
    bool flows;    /* the next line goes on from this one */
} Reader;

/* Returns whether the line break stood for a gap. */
static bool
take_line(Reader *reader)
{
    const MjSpan above = mj_span_chomp(reader->line.whole);
    const MjSpan words_above = reader->line.text;
    const size_t depth = reader->line.depth;
    const bool goes_on = reader->flows;

    reader->flows = mj_source_is_flowed(reader->source) && mj_has_soft_break(reader->rest);
    reader->line = mj_line_take(&reader->rest);
    if (!goes_on)
        return !mj_joins_tightly(words_above, reader->line.text);

    /* After a soft break only the `>` in front are quote marks. */
    const MjSpan whole = mj_span_chomp(reader->line.whole);
    const MjSpan unquoted = mj_span_skip(whole, mj_span_run(whole, ">"));
    const MjSpan words = mj_span_skip(unquoted, mj_span_at(unquoted, 0) == ' ');
    const bool is_spaced =
        reader->source != MJ_SOURCE_FLOWED_DELSP || mj_is_blank(mj_span_at(above, above.len - 2));

    reader->line.text = mj_span_trim(mj_span_skip(words, is_spaced ? mj_indent_length(words) : 0));
    reader->line.depth = depth;
    return is_spaced || mj_is_blank(mj_span_at(words, 0));
}

/* Moves past COUNT bytes and on to the next byte of a word, and tells what lay between. */
static inline Gap
advance(Reader *reader, size_t count)
{
    const MjSpan rest = mj_span_skip(reader->unread, count);
    const size_t blanks = mj_span_run(rest, " \t");
    bool has_gap = blanks > 0 || mj_is_blank(mj_span_at(reader->unread, count - 1));

    for (reader->unread = mj_span_skip(rest, blanks); reader->unread.len == 0;
         reader->unread = reader->line.text) {
        if (reader->rest.len == 0)
            return END;
        has_gap |= take_line(reader);
    }
    return has_gap ? GAP : NO_GAP;
}

/* Both have read a line to its end. The lines that follow in both, byte for byte, need no look. */
static void
skip_same_lines(Reader *old, Reader *new)
{
    const char *last = memrchr(old->rest.data, '\n', mj_shared_start(old->rest, new->rest));
    const size_t len = last != NULL ? (size_t)(last + 1 - old->rest.data) : 0;

    old->rest = mj_span_skip(old->rest, len);
    new->rest = mj_span_skip(new->rest, len);
}

bool
mj_verify(MjSpan before, MjSource before_source, MjSpan after, MjSource after_source,
          GError **error)
{
    Reader old = { before_source, before, .unread = mj_span_of("") };
    Reader new = { after_source, after, .unread = mj_span_of("") };
    size_t same = 0;

    for (Gap gap; (gap = advance(&old, same)) == advance(&new, same);) {
        if (gap == END)
            return true;
        same = mj_shared_start(old.unread, new.unread);
        if (same == 0 || old.line.depth != new.line.depth)
            break;
        if (same == old.unread.len && same == new.unread.len &&
            !mj_source_is_flowed(before_source) && !mj_source_is_flowed(after_source))
            skip_same_lines(&old, &new);
    }
    return MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
