/* contest: the input and output formats of POJ 1093 (UVa 709) and SPOJ PRETTYP, around the
 * solvers that mail goes through. Both fail with MJ_ERROR_CONTEST, naming the line. */
#pragma once

#include "base/span.h"

GString *mj_contest_justify(MjSpan input, GError **error);
GString *mj_contest_box(MjSpan input, GError **error);
