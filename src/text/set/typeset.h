/* typeset: set one paragraph. */
#pragma once

#include "text/set/margins.h"
#include "text/set/pieces.h"

typedef struct {
    const MjStyle *style;
    MjMargins margins;
    MjPieces pieces;
    MjSolver *solver;
    GString *text; /* the paragraph that was set last */
} MjTypesetter;

MjTypesetter mj_typesetter_open(const MjStyle *style);
void mj_typesetter_clear(MjTypesetter *typesetter);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjTypesetter, mj_typesetter_clear)

/* Sets PARAGRAPH into the typesetter's `text`. False if every way to break it would make syntax,
 * another quote or too long a line. LAST_LINE takes the place of the style's. */
bool mj_typeset(MjTypesetter *typesetter, MjParagraph paragraph, MjLastLine last_line);
