/* line: one line of a text as its reader sees it, and what the passes have found out about it.
 *
 *     > >   Some words.␣␣\r\n
 *     ^^^   ^^^^^^^^^^^  ^^^^
 *     quote text         ending
 */
#pragma once

#include "base/quote.h"

enum { MJ_TAB_STOP = 8 };

/* Why a line is kept whatever it holds. read/region.h finds that out. */
typedef enum __attribute__((packed)) {
    MJ_REGION_NONE,
    MJ_REGION_BLANK,
    MJ_REGION_SIGNATURE,
    MJ_REGION_HEADER, /* the header or the attribution of an earlier message, below a signature */
    MJ_REGION_FENCE,
    MJ_REGION_MAYBE_TORN, /* it looks wrapped out of a quote, but was not mended */
    MJ_REGION_ARMOUR,
    MJ_REGION_DIFF,
    MJ_REGION_FORWARDED,
    MJ_REGION_KEPT_QUOTE, /* the user keeps quotes, or its marks are of a kind not to repeat */
    MJ_REGION_MARKUP,     /* in a draft, a line that the mailer will read */
    MJ_REGION_CHANGES,    /* the shortlog or the diffstat that git wrote */
} MjRegion;

/* What the judge takes a line for. */
typedef enum __attribute__((packed)) {
    MJ_ROLE_LAYOUT,
    MJ_ROLE_STARTS_PROSE,
    MJ_ROLE_CONTINUES_PROSE,
} MjRole;

/* The reasons that other code looks for, or gives in more than one place. */
#define MJ_UNSURE_JOIN "unsure join"
#define MJ_WOULD_MISREAD "would misread"

/* Whether tidying must leave a line as it is. tidy/verbatim.h finds that out. */
typedef enum __attribute__((packed)) {
    MJ_VERBATIM_NO,
    MJ_VERBATIM_CODE,  /* or a command */
    MJ_VERBATIM_OTHER, /* a table, a diff, armour and the like */
} MjVerbatim;

typedef struct {
    MjSpan whole; /* as it is to be written, with its line end */
    MjSpan quote; /* up to its last mark */
    MjSpan text;  /* empty on a blank line */
    /* The input that it was made from. That is `whole` until a pass edits the line, and it is
     * several lines if they were joined. */
    MjSpan source;
    const char *reason; /* why it was set or kept, in a few words for people */
    unsigned depth;
    MjRegion region;
    MjRole role;
    MjVerbatim verbatim;
    bool in_hunk : 1; /* the last header of a quoted hunk stood above it, at its depth */
    bool is_set : 1;
    bool is_mended : 1;       /* it was torn out of a quote, and has its marks back */
    bool is_held : 1;         /* its block is not to be set; see mend/stable.h */
    bool has_soft_breaks : 1; /* `source` shows where */
} MjLine;

/* Cuts WHOLE, which is one line, into its parts. It is its own source. */
MjLine mj_line_of(MjSpan whole);

/* The last of the lines that LINE was made from. */
MjLine mj_last_source_line(const MjLine *line);

/* Whether two quotes have the same marks, however they are spaced. */
bool mj_quotes_match(MjSpan a, MjSpan b);

/* The column at which the text of LINE ends. */
size_t mj_line_columns(const MjLine *line);

/* The column reached by writing LEAD, which is quote marks and blanks, from COLUMN on. */
size_t mj_column_after(size_t column, MjSpan lead);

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

/* Everything after the text: final blanks and the line end. */
static inline MjSpan
mj_line_tail(const MjLine *line)
{
    return mj_span_between(mj_span_end(line->text), mj_span_end(line->whole));
}

static inline MjSpan
mj_line_ending(const MjLine *line)
{
    return mj_span_skip(line->whole, mj_span_chomp(line->whole).len);
}
