/* reflow: mj_format() for text that may come, or be wanted, as format=flowed. */
#pragma once

#include "text/format.h"

typedef enum {
    MJ_SOURCE_FIXED,        /* its type says that every line break is meant */
    MJ_SOURCE_FLOWED,       /* format=flowed */
    MJ_SOURCE_FLOWED_DELSP, /* and delsp=yes */
    MJ_SOURCE_BARE,         /* nothing says; an indent may be stuffing already */
    MJ_SOURCE_DRAFT,        /* the mailer will do the stuffing */
} MjSource;

typedef struct {
    GString *read;   /* what the verdicts point into, if that is not the text itself */
    GString *result; /* NULL if the text stays as it is. Flowed only under MJ_SHAPE_FLOWED */
} MjReflow;

void mj_reflow_clear(MjReflow *reflow);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjReflow, mj_reflow_clear)

/* Fills REFLOW, which starts zeroed. VERDICTS and failures are as for mj_format(). */
bool mj_reflow(MjReflow *reflow, MjSpan text, MjSource source, const MjStyle *style,
               GArray *verdicts, GError **error);
