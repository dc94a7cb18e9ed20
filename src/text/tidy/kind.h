/* kind: what a line that may be tidied is, going by its own words. */
#pragma once

#include "text/read/block.h"

/* `[INFO]`, and not `[Ada]` or `[AB] I think`, with which people mark their answers. */
bool mj_starts_with_level(const MjRow *row);

/* `Subject: …` or `NOTICE: …` */
bool mj_is_labelled(const MjRow *row);

/* Whether LINE, of an array, lies in a forwarded header. ABOVE says if the line above does. */
bool mj_is_in_header(const MjLine *line, bool above);

/* Whether LINE starts a forwarded field. In a header, any key does. */
bool mj_is_field(const MjLine *line, bool in_header);

/* `----- Forwarded by Ada -----`. LINE is in an array. */
bool mj_is_banner(const MjLine *line);

/* Whether ROW has the `wrote` or the address of an attribution. */
bool mj_names_writer(const MjRow *row);

/* `On 5 Jan 2026, Ada wrote:` */
bool mj_is_attribution(const MjRow *row);

/* `<<winter timetable.doc>>  <<fares.xls>>`, as Outlook writes. */
bool mj_names_attachments(const MjRow *row);

/* A line of a log or of a stack trace. It may lose clutter, but is never wrapped or numbered. */
bool mj_is_log_line(const MjRow *row);

/* Whether ROW is mostly words, and not something that a program printed. */
bool mj_is_wording(const MjRow *row);
