/* text: set the prose of a text and keep the rest.
 *
 * Takes:    valid UTF-8 with LF or CRLF line ends, which may come, or be wanted, as format=flowed.
 * Promises: only the white space of prose changes, but for the quote marks that `mend` gives back
 *           and the clutter that `tidy` takes out. Setting the result changes nothing.
 * Fails:    with MJ_ERROR_LIMIT past a limit, and with MJ_ERROR_HARM if the result does not have
 *           the words and quote depths of the text. The result must not be used then.
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

typedef struct {
    MjLines lines; /* as they were judged, after any joining, mending and tidying; with verdicts */
    GString *result; /* NULL if the text stays as it is. Flowed only under MJ_SHAPE_FLOWED */
} MjSetText;

void mj_set_text_clear(MjSetText *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjSetText, mj_set_text_clear)

/* Fills OUTCOME, which starts zeroed and will point into TEXT. */
bool mj_set_text(MjSetText *outcome, MjSpan text, MjTextFormat format, const MjStyle *style,
                 GError **error);
