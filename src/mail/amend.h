/* amend: keep a part's header true to its new body. Only Content-Length, Lines, Content-MD5 and
 * the parameters format and delsp change, and a message that becomes flowed gets the
 * Content-Type and MIME-Version that it lacks. Every other byte stays. */
#pragma once

#include "mail/message.h"

/* How much longer a body became. */
typedef struct {
    int64_t bytes, lines;
} MjGrowth;

MjGrowth mj_growth_between(MjSpan old, MjSpan new);

/* Whether FIELD is Content-Length or Lines. */
bool mj_is_count_field(MjSpan field);

/* Returns the part's new head. ENVELOPED says that a mailbox may have put a blank line after its
 * body, which no count includes. */
GString *mj_amend_head(const MjPart *part, MjGrowth growth, bool enveloped);

/* Gives a new head to each part that has a new body, and to those that hold it. */
void mj_amend_heads(MjMessage *message);
