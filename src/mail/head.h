/* head: a header block as bytes. GMime interprets fields; this finds them, so that one can be
 * changed and the rest left as they are. */
#pragma once

#include "base/span.h"

typedef struct {
    MjSpan fields; /* with the blank line that ends them */
    MjSpan body;
    size_t line_count;
    bool is_sound;             /* every line is a field or continues one, and has no NUL */
    const char *first_content; /* the first Content-* field, or NULL */
} MjHead;

/* Splits BYTES at the first blank line. */
MjHead mj_head_read(MjSpan bytes);

/* Moves REST past its first field and returns that, continuation lines and line end included. */
MjSpan mj_head_take_field(MjSpan *rest);

/* What follows the colon, less the final line end. */
MjSpan mj_field_value(MjSpan field);

/* Whether REST, which starts with a line, holds no more fields. */
bool mj_head_ends_at(MjSpan rest);

/* This and the next look no further than the first blank line, so a body may follow FIELDS. */
bool mj_head_has(MjSpan fields, const char *name);

/* The value of the first field called NAME, or an empty span. */
MjSpan mj_head_find(MjSpan fields, const char *name);

/* A head that has only the Content-* fields of FIELDS. */
GString *mj_head_of_content(MjSpan fields);

/* False only if no parser could take FIELDS for those of a multipart. */
bool mj_head_mentions_multipart(MjSpan fields);

/* Reads a value that is one decimal number. */
bool mj_field_number(MjSpan value, size_t *number);

/* A copy of TEXT without any white space, which is the same however a field is folded. */
char *mj_without_white_space(MjSpan text);
