/* flowed: format=flowed text (RFC 3676), in which a line that ends in a space goes on. */
#pragma once

#include "base/span.h"
#include "text/style.h"

typedef enum {
    MJ_SOURCE_BARE,         /* no type says what it is; an indent may be stuffing already */
    MJ_SOURCE_FIXED,        /* its type says that every line break is meant */
    MJ_SOURCE_FLOWED,       /* format=flowed */
    MJ_SOURCE_FLOWED_DELSP, /* and delsp=yes: the final space only marks the break */
} MjSource;

static inline bool
mj_source_is_flowed(MjSource source)
{
    return source == MJ_SOURCE_FLOWED || source == MJ_SOURCE_FLOWED_DELSP;
}

typedef struct {
    GString *text;     /* with each paragraph on one line; NULL if there was nothing to do */
    GHashTable *folds; /* from such a line, if it is too wide, to its lines as they came */
    bool is_better;    /* lines were joined, and none has become too wide */
    bool makes_quote;  /* the halves of a word were joined into a quote mark, such as `JD>` */
} MjUnflowed;

void mj_unflowed_clear(MjUnflowed *unflowed);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjUnflowed, mj_unflowed_clear)

/* The text has space-stuffing only if STYLE is to flow it. */
MjUnflowed mj_unflow(MjSpan text, MjSource source, const MjStyle *style);

/* TEXT with its line breaks given back to each paragraph that is still the line that
 * mj_unflow() made of it. NULL if there is none. */
GString *mj_refold(MjSpan text, const MjUnflowed *unflowed);

/* Whether the first line of TEXT goes on into the second. */
bool mj_has_soft_break(MjSpan text);
