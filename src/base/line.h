/* line: one line of text, cut into its quote marks, its margin and what it says.
 *
 *     > >   Some words.␣␣\r\n
 *     ^^^   ^^^^^^^^^^^  ^^^^
 *     quote text         ending
 */
#pragma once

#include <stdint.h>

#include "base/span.h"

#define MJ_NO_BREAK_SPACE "\xC2\xA0"

enum { MJ_TAB_STOP = 8 };

typedef struct {
    MjSpan whole;
    MjSpan quote; /* up to its last mark */
    MjSpan text;  /* empty on a blank line */
    size_t depth;
} MjLine;

/* Moves REST past its first line. At the end of the text the line is empty. */
MjLine mj_line_take(MjSpan *rest);

/* The length of the quote mark that TEXT starts with: `>`, `|` or initials and `>`. Else 0. */
size_t mj_quote_mark_length(MjSpan text);

/* How many bytes of blanks TEXT starts with. Mailers indent with no-break spaces too. */
size_t mj_indent_length(MjSpan text);

/* Whether two quotes have the same marks, however they are spaced. */
bool mj_quotes_match(MjSpan a, MjSpan b);

/* The column reached by writing LEAD, which is quote marks and blanks, from COLUMN on. */
size_t mj_column_after(size_t column, MjSpan lead);

/* The bytes of TEXT that are neither white space nor quote marks. Two settings of one text have
 * reached the same word wherever they have used the same ink. */
int64_t mj_ink(MjSpan text);

static inline size_t
mj_next_column(size_t column, char byte)
{
    return column + (byte == '\t' ? MJ_TAB_STOP - column % MJ_TAB_STOP : 1);
}

/* Everything before the text. */
static inline MjSpan
mj_line_lead(const MjLine *line)
{
    return mj_span_between(line->whole.data, line->text.data);
}

/* The blanks between the quote and the text. */
static inline MjSpan
mj_line_indent(const MjLine *line)
{
    return mj_span_between(mj_span_end(line->quote), line->text.data);
}

static inline MjSpan
mj_line_ending(const MjLine *line)
{
    return mj_span_skip(line->whole, mj_span_chomp(line->whole).len);
}
