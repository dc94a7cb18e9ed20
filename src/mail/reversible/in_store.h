/* in_store: what mail stores do to a body, and how to see past it. They turn LF into CRLF or back,
 * add or drop line ends after it, and put a `>` before lines that start with `From `. */
#pragma once

#include "base/span.h"

/* How many line ends TEXT ends in. */
size_t mj_count_final_breaks(MjSpan text);

/* TEXT less those line ends. */
MjSpan mj_without_final_breaks(MjSpan text);

/* Appends TEXT with NEWLINE for each LF and the CRs before it. */
void mj_append_with_newline(GString *out, MjSpan text, const char *newline);

/* Sixteen hex digits that depend neither on the kind of BODY's line ends nor on its final ones. */
char *mj_body_checksum(MjSpan body);

/* Which From lines get a `>`. Each value includes the lines of those above it. */
typedef enum {
    MJ_ESCAPE_NONE,
    MJ_ESCAPE_ENVELOPES, /* those that would start a message for mailjust */
    MJ_ESCAPE_BARE,      /* those that have none yet, as in mboxo */
    MJ_ESCAPE_ALL,       /* as in mboxrd */
} MjEscape;

/* A digit for each From line of BODY: how many `>` it has, or 9 if more. */
char *mj_list_escapes(MjSpan body);

/* Appends BODY with the escapes that were LISTED, and returns the escaping that a store has added.
 * A line that is off by more than one `>` is left as it is. */
MjEscape mj_append_unescaped(GString *out, MjSpan body, const char *listed);

GString *mj_escape(MjSpan body, MjEscape escape);
