/* paragraph_rules: the runs of lines that read like something other than prose. */
#pragma once

#include "text/block.h"

/* The first rule that PARAGRAPH meets; else MJ_REASON_PROSE or MJ_REASON_LIST_ITEM. The rows
 * above it have their final verdict. */
MjReason mj_judge_paragraph(MjParagraph paragraph);
