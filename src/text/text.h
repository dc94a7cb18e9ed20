/* text: set the prose of a text and keep the rest.
 *
 * Takes:    valid UTF-8 with LF or CRLF line ends, which may come, or be wanted, as format=flowed.
 * Promises: only the white space of prose changes, and setting the result changes nothing.
 * Fails:    with MJ_ERROR_LIMIT past a limit, and with MJ_ERROR_HARM if the result does not have
 *           the words and quote depths of the text. The result must not be used then.
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

typedef struct {
    MjLines lines;   /* as they were read, each with its verdict; they point into the text */
    GString *result; /* NULL if the text stays as it is. Flowed only under MJ_SHAPE_FLOWED */
} MjSetText;

void mj_set_text_clear(MjSetText *set);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjSetText, mj_set_text_clear)

/* Fills SET, which starts zeroed. */
bool mj_set_text(MjSetText *set, MjSpan text, MjSource source, const MjStyle *style,
                 GError **error);
