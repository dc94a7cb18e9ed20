/* typeset: set one paragraph. */
#pragma once

#include "text/margins.h"
#include "text/pieces.h"

typedef struct {
    MjStyle style;
    MjMargins margins;
    MjPieces *pieces;
    MjSolver *solver;
} MjTypesetter;

MjTypesetter *mj_typesetter_new(const MjStyle *style);
void mj_typesetter_free(MjTypesetter *typesetter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjTypesetter, mj_typesetter_free)

/* Appends PARAGRAPH to OUT and returns MJ_REASON_PROSE; or appends nothing and returns why it is
 * better left. The classifier's verdicts play no part. */
MjReason mj_typeset(MjTypesetter *typesetter, MjParagraph paragraph, GString *out);
