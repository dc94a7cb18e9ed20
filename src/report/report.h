/* report: text for a person to read on a terminal. No control code of a mail or a file name
 * gets through, so neither can move the cursor or hide text. */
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

/* Appends TEXT, with \xNN for each byte that is invalid, or belongs to a direction override or to a
 * control code other than the tab. */
void mj_append_printable(GString *out, MjSpan text);

/* Likewise for valid UTF-8 that must keep its width. A control code, which counts as one column,
 * becomes a question mark; a direction override, which counts as none, is left out. */
void mj_append_printable_aligned(GString *out, MjSpan text);

/* Appends one line: LABEL, then TEXT made printable. */
void mj_report_line(const MjReport *report, MjTint tint, const char *label, MjSpan text);

/* The input's name, and the part's number if it has one. */
char *mj_report_title(const MjReport *report);
