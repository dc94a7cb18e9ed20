/* need: under --minimal, tell the paragraphs that need setting from those that are fine. */
#pragma once

#include "text/read/block.h"
#include "text/style.h"

/* Whether a line is too wide, long and short lines alternate, or a line was mended. */
bool mj_needs_setting(MjParagraph paragraph, const MjStyle *style);
