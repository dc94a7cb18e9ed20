/* style: what kind of text comes in, and how its prose is to be set. */
#pragma once

#include "break/justify.h"

typedef enum {
    MJ_FORMAT_BARE,         /* no type says what it is; an indent may be stuffing already */
    MJ_FORMAT_FIXED,        /* its type says that every line break is meant */
    MJ_FORMAT_FLOWED,       /* format=flowed */
    MJ_FORMAT_FLOWED_DELSP, /* and delsp=yes: the final space only marks the break */
} MjTextFormat;

static inline bool
mj_format_is_flowed(MjTextFormat format)
{
    return format == MJ_FORMAT_FLOWED || format == MJ_FORMAT_FLOWED_DELSP;
}

typedef enum {
    MJ_SHAPE_JUSTIFIED,
    MJ_SHAPE_STRICT, /* the contest rule, whatever the gaps */
    MJ_SHAPE_RAGGED,
    MJ_SHAPE_FLOWED, /* ragged, with the soft breaks of RFC 3676 */
} MjShape;

typedef enum {
    MJ_QUOTES_SET,
    MJ_QUOTES_MINIMAL, /* as `minimal`, for quotes alone */
    MJ_QUOTES_KEEP,
} MjQuotes;

typedef struct {
    size_t width;
    size_t window; /* the columns of the pager that shows the text; 0 if nobody knows */
    MjShape shape;
    MjLastLine last_line;
    size_t max_gap;
    bool wide_sentences; /* two spaces follow a sentence */
    MjQuotes quotes;
    const GPtrArray *keep; /* GRegex: a line that one of them matches is layout. May be NULL */
    bool minimal;          /* only paragraphs that need it are set */
    bool mend;             /* words that were wrapped out of a quote get their marks back */
    bool tidy;     /* what converting HTML left behind is undone; only for text that is shown */
    bool force;    /* every line is prose, and runs on unless a list item follows */
    bool is_draft; /* the text is its writer's own, but for what is forwarded or pasted */
    bool is_shown; /* on a terminal, where colour codes and overstrike take no columns */
    bool is_only_shown; /* and it replaces no file */
    bool crlf;          /* the line end for text that has none to copy */
    bool explains;      /* each line is to have its true role and reason, which takes time */
} MjStyle;

/* Whether prose at that quote DEPTH is set only where it needs it. Force is an order to set it. */
static inline bool
mj_is_minimal(const MjStyle *style, size_t depth)
{
    return !style->force && (style->minimal || (depth > 0 && style->quotes == MJ_QUOTES_MINIMAL));
}
