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

/* The length of the quote mark that TEXT starts with: `>`, `|`, `:`, or initials or a name and `>`.
 * It is 0 if there is none, also before a word such as `File>Open`, `n>0`, `|x|` or `:-)`. */
size_t mj_quote_mark_length(MjSpan text);

/* Whether the last mark of QUOTE, which INDENT follows, may be none if only one line has it: the
 * `Tools>` of a menu, a French colon, or a bar that Thunderbird has put before code. Quotes of the
 * same depth next to that line vouch for the first two. */
bool mj_is_doubtful_quote(MjSpan quote, MjSpan indent, bool is_among_quotes);

/* The length of what a person or another program could take for a quote mark at the start of TEXT,
 * which is UTF-8. That includes `File>Open`, `n>0`, `|x|`, `:word` and the rare marks. */
size_t mj_lookalike_mark_length(MjSpan text);

/* Whether TEXT, which is UTF-8 and follows any quote, starts with a mark such as `Jürgen> ` or
 * `:: `. Few programs know those, and to the rest a repeated one would be a new word. */
bool mj_has_rare_mark(MjSpan text);

/* How many bytes of blanks TEXT starts with. Mailers indent with no-break spaces too. */
size_t mj_indent_length(MjSpan text);

/* How many bytes of TEXT are neither white space nor quote marks. Two settings of one text have
 * reached the same word wherever this count is the same for both. */
int64_t mj_count_word_bytes(MjSpan text);
