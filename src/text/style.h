/* style: how prose is to be set. */
#pragma once

#include "break/justify.h"

typedef enum {
    MJ_SHAPE_JUSTIFIED,
    MJ_SHAPE_STRICT, /* the contest rule, whatever the gaps */
    MJ_SHAPE_RAGGED,
    MJ_SHAPE_FLOWED, /* ragged, with the soft breaks of RFC 3676 */
} MjShape;

typedef struct {
    size_t width;
    MjShape shape;
    MjLastLine last_line;
    size_t max_gap;
    bool wide_sentences; /* two spaces follow a sentence */
    bool keep_quotes;
    bool force;    /* every line is prose, and runs on unless a list item follows */
    bool is_draft; /* the text is its writer's own, but for what is forwarded or pasted */
    bool is_shown; /* on a terminal, where colour codes and overstrike take no columns */
    bool crlf;     /* the line end for text that has none to copy */
} MjStyle;
