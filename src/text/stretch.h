/* stretch: format one block, or keep one line, as the scanner hands them over. */
#pragma once

#include "text/scanner.h"
#include "text/typeset.h"

typedef struct {
    MjTypesetter *typesetter;
    MjBlock *block;
    MjBlock *proof; /* the block as a second run would read it */
    GString *scratch;
    GArray *verdicts; /* MjVerdict, or NULL; the caller's, like `out` */
    GString *out;
} MjFormatter;

MjFormatter mj_formatter_open(const MjStyle *style, GArray *verdicts, GString *out);
void mj_formatter_clear(MjFormatter *formatter);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjFormatter, mj_formatter_clear)

/* Fails with MJ_ERROR_HARM if the result does not pass mj_verify(). */
bool mj_format_stretch(const MjFormatter *formatter, const MjStretch *stretch, GError **error);
