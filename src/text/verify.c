#include "text/verify.h"

#include "base/error.h"
#include "base/line.h"
#include "base/unicode.h"

typedef struct {
    MjSource source;
    MjSpan rest;
    MjSpan unread; /* of the line's words */
    MjSpan words;  /* all of those */
    size_t depth;
    bool flows, ends_in_gap;
} Reader;

typedef enum { NO_GAP, GAP, END } Gap;

/* After a soft break only the `>` in front are quote marks, and the depth stays. Returns whether
 * a gap lies at that break. */
static bool
take_flowing_line(Reader *reader)
{
    MjSpan text = mj_span_chomp(mj_span_take_line(&reader->rest));

    text = mj_span_skip(text, mj_span_run(text, ">"));
    text = mj_span_skip(text, mj_span_at(text, 0) == ' ');

    const bool has_gap = reader->ends_in_gap || mj_is_blank(mj_span_at(text, 0));

    reader->words =
        mj_span_trim(mj_span_skip(text, reader->ends_in_gap ? mj_indent_length(text) : 0));
    return has_gap;
}

/* Returns whether a gap lies between the old line's words and the new one's. */
static bool
take_line(Reader *reader)
{
    const MjSpan above = reader->words;
    const MjSpan ahead = reader->rest;
    bool has_gap = true;

    if (reader->flows) {
        has_gap = take_flowing_line(reader);
    } else {
        const MjLine line = mj_line_take(&reader->rest);

        reader->words = line.text;
        reader->depth = line.depth;
        has_gap = !mj_joins_tightly(above, line.text);
    }

    const MjSpan line = mj_span_chomp(mj_span_between(ahead.data, reader->rest.data));

    reader->unread = reader->words;
    reader->flows = mj_source_is_flowed(reader->source) && mj_has_soft_break(ahead);
    reader->ends_in_gap =
        reader->source != MJ_SOURCE_FLOWED_DELSP || mj_is_blank(mj_span_at(line, line.len - 2));
    return has_gap;
}

/* Moves to the next byte of a word, and tells what lay between. */
static Gap
skip_gap(Reader *reader)
{
    const size_t len = reader->unread.len;
    bool has_gap = false;

    if (len > 0) {
        reader->unread = mj_span_trim(reader->unread);
        return reader->unread.len < len ? GAP : NO_GAP;
    }
    while (reader->unread.len == 0) {
        if (reader->rest.len == 0)
            return END;
        has_gap |= take_line(reader);
    }
    return has_gap ? GAP : NO_GAP;
}

/* Moves both on to where the first of their lines ends. Neither starts or ends with a blank. False
 * if they differ in more than the width of a gap. */
static bool
skip_same_words(MjSpan *old, MjSpan *new)
{
    const char *a = old->data;
    const char *b = new->data;

    while (a < mj_span_end(*old) && b < mj_span_end(*new)) {
        if (*a == *b) {
            a++;
            b++;
            continue;
        }
        if (a == old->data || !(mj_is_blank(a[-1]) || (mj_is_blank(*a) && mj_is_blank(*b))) ||
            !(mj_is_blank(*a) || mj_is_blank(*b)))
            return false;
        while (mj_is_blank(*a))
            a++;
        while (mj_is_blank(*b))
            b++;
    }
    *old = mj_span_between(a, mj_span_end(*old));
    *new = mj_span_between(b, mj_span_end(*new));
    return true;
}

bool
mj_verify(MjSpan before, MjSource before_source, MjSpan after, MjSource after_source,
          GError **error)
{
    Reader old = { before_source, before, .words = mj_span_head(before, 0) };
    Reader new = { after_source, after, .words = mj_span_head(after, 0) };

    for (;;) {
        const Gap gap = skip_gap(&old);

        if (gap != skip_gap(&new))
            break;
        if (gap == END)
            return true;
        if (old.depth != new.depth || !skip_same_words(&old.unread, &new.unread))
            break;
    }
    return MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
