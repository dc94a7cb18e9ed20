/* margins: what stands to the left of a paragraph's words. */
#pragma once

#include "text/read/block.h"
#include "text/style.h"

typedef struct {
    GString *first; /* quote, indent and any list marker, for the first line */
    GString *rest;  /* quote and indent, for the others */
    size_t first_columns, rest_columns;
    const char *text; /* where the paragraph goes on after `first` */
    size_t measure;   /* the columns left for words after `rest` */
    bool soft;        /* the lines can end in soft breaks */
} MjMargins;

/* Fills MARGINS, whose strings the caller provides. Reading a paragraph that was set with them
 * gives the same margins again. */
void mj_margins_read(MjMargins *margins, MjParagraph paragraph, const MjStyle *style);

/* Whether PARAGRAPH has a marker for its other lines to hang under. */
bool mj_is_list_item(MjParagraph paragraph);
