/* blanks: make one blank line of each run of them, whatever their quote marks and whatever spaces
 * they hold. */
#pragma once

#include "text/lines.h"

void mj_squeeze_blank_lines(MjLines *lines);
