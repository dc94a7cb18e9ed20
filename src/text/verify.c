#include "text/verify.h"

#include "base/error.h"
#include "base/line.h"
#include "text/unicode.h"

typedef struct {
    MjSpan rest;
    MjLine line;
    MjSpan unread; /* of the line's text */
} Reader;

typedef enum { NO_GAP, GAP, END } Gap;

/* Moves to the next byte of a word, and tells what lay between. */
static Gap
skip_gap(Reader *reader)
{
    const MjSpan above = reader->line.text;
    size_t lines = 0;

    if (reader->unread.len > 0) {
        const size_t len = reader->unread.len;

        reader->unread = mj_span_trim(reader->unread);
        return reader->unread.len < len ? GAP : NO_GAP;
    }
    for (; reader->unread.len == 0; lines++) {
        if (reader->rest.len == 0)
            return END;
        reader->line = mj_line_take(&reader->rest);
        reader->unread = reader->line.text;
    }
    return lines == 1 && mj_joins_tightly(above, reader->unread) ? NO_GAP : GAP;
}

static size_t
common_length(MjSpan a, MjSpan b)
{
    const size_t most = MIN(a.len, b.len);
    size_t len = 0;

    while (len < most && a.data[len] == b.data[len])
        len++;
    /* A gap is compared as a whole, so stop before it. */
    while (len > 0 && mj_is_blank(a.data[len - 1]))
        len--;
    return len;
}

bool
mj_verify(MjSpan before, MjSpan after, GError **error)
{
    Reader old = { .rest = before };
    Reader new = { .rest = after };

    for (;;) {
        const Gap gap = skip_gap(&old);

        if (gap != skip_gap(&new))
            break;
        if (gap == END)
            return true;

        const size_t len = common_length(old.unread, new.unread);

        if (len == 0 || old.line.depth != new.line.depth)
            break;
        old.unread = mj_span_skip(old.unread, len);
        new.unread = mj_span_skip(new.unread, len);
    }
    return MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
