/* sections: find the parts of input that has no MIME structure. */
#pragma once

#include "mail/message.h"

/* All of it is one text. */
void mj_find_bare_text(MjMessage *message);

/* An editor's file: perhaps a header block, then the text. */
void mj_find_draft_text(MjMessage *message);

/* What mutt gives its display filter: perhaps a status line and a header block, then the
 * decoded parts, with marker lines between them. */
void mj_find_displayed_texts(MjMessage *message);
