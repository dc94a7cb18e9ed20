/* request: what the engine is asked to do with one input, and how. */
#pragma once

#include "text/style.h"

typedef enum {
    MJ_GOAL_SET,
    MJ_GOAL_RESTORE, /* undo a reversible rewriting */
    MJ_GOAL_READ,    /* give each line its verdict, and change nothing */
} MjGoal;

/* What the input is. */
typedef enum {
    MJ_FORM_RECOGNISED, /* a message or bare text, as it looks */
    MJ_FORM_MESSAGE,
    MJ_FORM_TEXT,
    MJ_FORM_MBOX, /* one message of a mailbox */
    MJ_FORM_DRAFT,
    MJ_FORM_DISPLAY,
} MjForm;

/* What aerc says about the one part that it gives a filter. */
typedef struct {
    const char *type; /* NULL under any other pager */
    const char *from; /* NULL if aerc does not say */
    bool flowed, named;
} MjViewedPart;

enum { MJ_CHARSET_NAME_BYTES = 48 };

/* What the user may choose. */
typedef struct {
    MjStyle style;
    char charset[MJ_CHARSET_NAME_BYTES]; /* of text that has no true label; empty to guess */
    bool keep_flowed;
    bool reversible;
    bool skip; /* set nothing. Restoring and reading go on all the same */
} MjSettings;

typedef struct {
    MjGoal goal;
    MjForm form;
    MjViewedPart viewed;
    MjSettings settings;
    bool wants_texts; /* keep each part's text, verdicts and new text, which cost time and memory */
} MjRequest;
