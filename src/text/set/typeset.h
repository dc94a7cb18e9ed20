/* typeset: set one paragraph. */
#pragma once

#include "text/set/margins.h"
#include "text/set/pieces.h"

typedef struct {
    const MjStyle *style;
    MjMargins margins;
    MjPieces pieces;
    MjSolver *solver;
    GString *scratch; /* for text that is set only to be compared */
} MjTypesetter;

MjTypesetter mj_typesetter_open(const MjStyle *style);
void mj_typesetter_clear(MjTypesetter *typesetter);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjTypesetter, mj_typesetter_clear)

/* Appends PARAGRAPH to OUT. False, with nothing appended, if every way to break it would make
 * syntax or too long a line. LAST_LINE takes the place of the style's. */
bool mj_typeset(MjTypesetter *typesetter, MjParagraph paragraph, MjLastLine last_line,
                GString *out);
