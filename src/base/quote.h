/* quote: the quote marks and the indent that stand before the words of a line.
 *
 *     > >   Some words.
 *     ^^^   ^^^^^^^^^^^
 *     quote text
 */
#pragma once

#include "base/span.h"

#define MJ_NO_BREAK_SPACE "\xC2\xA0"

typedef struct {
    MjSpan quote; /* up to its last mark */
    MjSpan text;  /* without blanks around it; empty on a blank line */
    unsigned depth;
} MjQuoted;

/* LINE may have its line end. */
MjQuoted mj_split_quote(MjSpan line);

/* The length of the quote mark that TEXT starts with: `>`, `|`, or initials and `>`. It is 0 if
 * there is none, also before a word such as `File>Open`, `n>0` or `|x|`. */
size_t mj_quote_mark_length(MjSpan text);

/* The same, but such words count too, since other programs take them for quotes. */
size_t mj_lookalike_mark_length(MjSpan text);

/* How many bytes of blanks TEXT starts with. Mailers indent with no-break spaces too. */
size_t mj_indent_length(MjSpan text);

/* How many bytes of TEXT are neither white space nor quote marks. Two settings of one text have
 * reached the same word wherever this count is the same for both. */
int64_t mj_count_word_bytes(MjSpan text);
