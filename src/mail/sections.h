/* sections: find the parts of input that has no MIME structure. */
#pragma once

#include "mail/head.h"
#include "mail/message.h"

/* All of it is one text. */
void mj_find_bare_text(MjMessage *message);

/* Splits an editor's file, as mutt, aerc, Emacs or git writes it, into its header block and its
 * text. The fields are empty if it has none. */
MjHead mj_draft_head(MjSpan bytes);

/* The text of such a file. It has no subject if it is the cover letter of some patches. */
void mj_find_draft_text(MjMessage *message);

/* Splits what mutt gives its display filter likewise. A status line may stand above the header. */
MjHead mj_displayed_head(MjSpan bytes);

/* The decoded parts below that header, which have marker lines between them. */
void mj_find_displayed_texts(MjMessage *message);
