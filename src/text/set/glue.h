/* glue: what reads as one word is neither broken nor padded, if it fits on a line. */
#pragma once

#include "text/set/pieces.h"

/* Glues spans in backticks, links in angle brackets, paths with spaces, groups of digits, numbers
 * to their units and French punctuation to its word. With ABBREVIATIONS, those too to the next
 * word. Nothing glued gets wider than WIDTH, but for `( link )`, which is one word at any width. */
void mj_glue(MjPieces *pieces, size_t width, bool abbreviations);

/* Puts two spaces after each sentence. */
void mj_widen_sentence_gaps(MjPieces *pieces);
