/* margins: what stands to the left of a paragraph's words. */
#pragma once

#include "text/block.h"
#include "text/style.h"

enum { MJ_DEEP_QUOTE_MEASURE = 24 };

/* The columns that words get however wide their prefix is. */
static inline size_t
mj_least_measure(const MjStyle *style)
{
    return MIN(MJ_DEEP_QUOTE_MEASURE, (2 * style->width + 2) / 3);
}

typedef struct {
    GString *first; /* quote, indent and any list marker, for the first line */
    GString *rest;  /* quote and indent, for the others */
    size_t first_columns, rest_columns;
    size_t marker_words; /* how many of the paragraph's words `first` holds */
    size_t measure;      /* the columns left for words after `rest` */
    bool soft;           /* the lines can end in soft breaks */
} MjMargins;

/* Fills MARGINS, whose strings the caller provides. Reading a paragraph that was set with them
 * gives the same margins again. */
void mj_margins_read(MjMargins *margins, MjParagraph paragraph, const MjStyle *style);
