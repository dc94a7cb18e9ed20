#include "text/lines.h"

#include "base/bounds.h"
#include "base/memory.h"

enum { STORE_STEP = 16 * MJ_KIB };

/* Also puts the empty line after the last. */
static void
set_count(MjLines *lines, size_t count)
{
    const MjSpan nothing = mj_span_of("");

    lines->count = count;
    lines->all[count] = (MjLine){ nothing, nothing, nothing, .source = nothing };
}

void
mj_lines_truncate(MjLines *lines, size_t count)
{
    set_count(lines, MIN(count, lines->count));
}

MjLines
mj_lines_new(size_t capacity)
{
    MjLines lines = { g_new(MjLine, capacity + 1), 0, capacity, g_string_chunk_new(STORE_STEP) };

    mj_expect_filling(lines.all, capacity * sizeof(MjLine));
    set_count(&lines, 0);
    return lines;
}

void
mj_lines_clear(MjLines *lines)
{
    g_free(lines->all);
    g_clear_pointer(&lines->store, g_string_chunk_free);
    *lines = (MjLines){ 0 };
}

void
mj_lines_reset(MjLines *lines)
{
    set_count(lines, 0);
    g_string_chunk_clear(lines->store);
}

bool
mj_check_line_count(size_t count, GError **error)
{
    return count <= MJ_MAX_TEXT_LINES ||
           MJ_FAIL(error, MJ_ERROR_LIMIT, "a text is over the limit of %d lines",
                   MJ_MAX_TEXT_LINES);
}

bool
mj_lines_read(MjLines *lines, MjSpan text, GError **error)
{
    const size_t count = mj_span_count(text, '\n') + (text.len > 0 && mj_span_last(text) != '\n');

    if (!mj_check_line_count(count, error))
        return false;
    *lines = mj_lines_new(count);
    for (size_t i = 0; i < count; i++)
        lines->all[i] = mj_line_of(mj_span_take_line(&text));
    set_count(lines, count);
    return true;
}

void
mj_lines_append_to(GString *out, const MjLines *lines)
{
    for (size_t i = 0; i < lines->count; i++)
        mj_span_append(out, lines->all[i].whole);
}

GString *
mj_lines_write(const MjLines *lines)
{
    GString *out = g_string_sized_new(mj_range_bytes(mj_lines_from(lines, 0)));

    mj_lines_append_to(out, lines);
    return out;
}

MjLine *
mj_lines_add(MjLines *lines, const MjLine *line)
{
    if (lines->count == lines->capacity) {
        lines->capacity += lines->capacity / 2 + 1;
        lines->all = g_renew(MjLine, lines->all, lines->capacity + 1);
    }
    lines->all[lines->count] = *line;
    set_count(lines, lines->count + 1);
    return &lines->all[lines->count - 1];
}

static MjSpan
store(MjLines *lines, MjSpan text)
{
    return (MjSpan){ g_string_chunk_insert_len(lines->store, text.data, (gssize)text.len),
                     text.len };
}

void
mj_lines_add_text(MjLines *lines, MjSpan text, MjSpan source)
{
    for (MjSpan rest = store(lines, text); rest.len > 0;) {
        const MjLine line = mj_line_of(mj_span_take_line(&rest));

        mj_lines_add(lines, &line)->source = source;
    }
}

void
mj_lines_edit(MjLines *lines, MjLine *line, MjSpan whole)
{
    const MjLine edited = mj_line_of(store(lines, whole));

    line->whole = edited.whole;
    line->quote = edited.quote;
    line->text = edited.text;
    line->depth = edited.depth;
}

bool
mj_ranges_equal(MjLineRange a, MjLineRange b)
{
    if (a.count != b.count)
        return false;
    for (size_t i = 0; i < a.count; i++) {
        if (!mj_span_equal(a.first[i].whole, b.first[i].whole))
            return false;
    }
    return true;
}

size_t
mj_range_bytes(MjLineRange range)
{
    size_t bytes = 0;

    for (size_t i = 0; i < range.count; i++)
        bytes += range.first[i].whole.len;
    return bytes;
}
