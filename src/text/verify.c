#include "text/verify.h"

#include "base/ascii.h"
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

/* Eight bytes a step. Looking on past MOST, as far as READABLE, spares a loop over the rest. */
static size_t
common_length(const char *a, const char *b, size_t most, size_t readable)
{
    size_t len = 0;

    for (; len < most && len + sizeof(uint64_t) <= readable; len += sizeof(uint64_t)) {
        const uint64_t difference = mj_load_bytes(a + len) ^ mj_load_bytes(b + len);

        if (difference != 0)
            return MIN(len + mj_first_set_byte(difference), most);
    }
    while (len < most && a[len] == b[len])
        len++;
    return MIN(len, most);
}

/* Moves both on to where the first of their lines ends. Neither starts or ends with a blank. False
 * if they differ in more than the width of a gap. */
static bool
skip_same_words(Reader *old, Reader *new)
{
    const char *a = old->unread.data;
    const char *b = new->unread.data;
    const char *a_end = mj_span_end(old->unread);
    const char *b_end = mj_span_end(new->unread);
    const size_t beyond = MIN(old->rest.len, new->rest.len);

    for (;;) {
        const size_t most = (size_t)MIN(a_end - a, b_end - b);
        const size_t len = common_length(a, b, most, most + beyond);

        a += len;
        b += len;
        if (len == most)
            break;
        if (len == 0 || !(mj_is_blank(a[-1]) || (mj_is_blank(*a) && mj_is_blank(*b))))
            return false;
        while (mj_is_blank(*a))
            a++;
        while (mj_is_blank(*b))
            b++;
    }
    old->unread = mj_span_between(a, a_end);
    new->unread = mj_span_between(b, b_end);
    return true;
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
        if (old.line.depth != new.line.depth || !skip_same_words(&old, &new))
            break;
    }
    return MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
