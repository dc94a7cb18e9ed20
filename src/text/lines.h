/* lines: a text as an array of lines. It is read once, each pass works on the array, and it is
 * written once.
 *
 * A line points into the input until a pass gives it new bytes, which the array then stores. A pass
 * that changes the number of lines fills a second array, which points into the first. An empty
 * line always follows the last, so that a look at the line below needs no check.
 */
#pragma once

#include "text/line.h"

typedef struct {
    MjLine *all;
    size_t count, capacity;
    GStringChunk *store;
} MjLines;

/* An empty array, with room for CAPACITY lines before it has to grow. */
MjLines mj_lines_new(size_t capacity);

void mj_lines_clear(MjLines *lines);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjLines, mj_lines_clear)

/* Fills LINES, which starts zeroed. TEXT stays the caller's. Fails with MJ_ERROR_LIMIT. */
bool mj_lines_read(MjLines *lines, MjSpan text, GError **error);

GString *mj_lines_write(const MjLines *lines);
void mj_lines_append_to(GString *out, const MjLines *lines);

/* Appends a copy of LINE, and returns it. Adding may move the lines that are there. */
MjLine *mj_lines_add(MjLines *lines, const MjLine *line);

/* Stores TEXT and appends its lines, which were all made from SOURCE. */
void mj_lines_add_text(MjLines *lines, MjSpan text, MjSpan source);

/* Stores WHOLE, which is one line, and puts it in the place of LINE's bytes. */
void mj_lines_edit(MjLines *lines, MjLine *line, MjSpan whole);

/* Drops all but the first COUNT lines. */
void mj_lines_truncate(MjLines *lines, size_t count);

/* Drops all lines, and the bytes that were stored for them. */
void mj_lines_reset(MjLines *lines);

/* Fails with MJ_ERROR_LIMIT if a text may not have COUNT lines. */
bool mj_check_line_count(size_t count, GError **error);

/* Some lines in a row, in an array that someone else owns. */
typedef struct {
    const MjLine *first;
    size_t count;
} MjLineRange;

/* The lines from INDEX to the end. */
static inline MjLineRange
mj_lines_from(const MjLines *lines, size_t index)
{
    return (MjLineRange){ lines->all + index, lines->count - index };
}

/* Whether both would be written the same. */
bool mj_ranges_equal(MjLineRange a, MjLineRange b);

size_t mj_range_bytes(MjLineRange range);

static inline bool
mj_is_past_end(const MjLine *line)
{
    return line->whole.len == 0;
}

/* LINE is in an array. Past the end it stays where it is. */
static inline const MjLine *
mj_line_below(const MjLine *line)
{
    return mj_is_past_end(line) ? line : line + 1;
}
