/* flowed: format=flowed text (RFC 3676), in which a line that ends in a space goes on. These
 * passes are all that tells fixed, flowed and delsp text apart. */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* Joins each paragraph of a flowed FORMAT into one line. Afterwards the lines have space-stuffing
 * just if STYLE is to write them flowed. Returns whether any line was changed. */
bool mj_unflow(MjLines *lines, MjTextFormat format, const MjStyle *style);

/* Whether LINE was joined from several, and is now too wide to be left like that. */
bool mj_wants_breaks_back(const MjLine *line, const MjStyle *style);

/* Appends LINES to OUT, each with its line breaks again if it wants them. They are soft ones only
 * if STYLE writes flowed text. */
void mj_give_breaks_back(const MjLines *lines, MjTextFormat format, const MjStyle *style,
                         MjLines *out);

/* Appends LINE, which is not set, to OUT. If STYLE writes flowed text, the line loses the final
 * blanks that would join it to the next. */
void mj_add_kept_line(MjLines *out, const MjLine *line, const MjStyle *style);
