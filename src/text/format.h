/* format: set the prose of a text and keep the rest.
 *
 * Takes:    valid UTF-8 with LF or CRLF line ends.
 * Promises: only the white space of prose changes, and formatting the result changes nothing.
 * Fails:    with MJ_ERROR_LIMIT past a limit, and with MJ_ERROR_HARM if the result does not have
 *           the words and quote depths of the text. There is no result then.
 */
#pragma once

#include "base/span.h"
#include "text/reason.h"
#include "text/style.h"

/* VERDICTS, unless NULL, gets MjVerdicts that cover every line, in order. */
GString *mj_format(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error);
