/* report: text for a person to read on a terminal. Mail and file names in it cannot give the
 * terminal orders. */
#pragma once

#include "base/span.h"

typedef enum {
    MJ_TINT_NONE,
    MJ_TINT_BOLD,
    MJ_TINT_RED,
    MJ_TINT_GREEN,
    MJ_TINT_CYAN,
} MjTint;

typedef struct {
    GString *out;
    bool colour;
    const char *name;   /* of the input */
    size_t part_number; /* from 1; 0 for the whole input, or its only part */
} MjReport;

/* REPORT, for the part at INDEX of an input that has COUNT parts. */
MjReport mj_report_on_part(const MjReport *report, size_t index, size_t count);

/* Appends TEXT with every control code but the tab, and every invalid byte, as \xNN. */
void mj_append_printable(GString *out, MjSpan text);

/* Appends one line: LABEL, then TEXT made printable. */
void mj_report_line(const MjReport *report, MjTint tint, const char *label, MjSpan text);

/* The input's name, and the part's number if it has one. */
char *mj_report_title(const MjReport *report);
