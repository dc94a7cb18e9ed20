/* tidy: undo what converting HTML did to a text that is only shown.
 *
 *     Safelinks → rejoin → clutter → unwrap → blanks → dividers → numbers → set → wrap → list
 *
 * Takes:    lines whose flowed paragraphs are already joined. Those never get their breaks back.
 * Promises: no word and no target is lost, and a target that differs from its text shows.
 *           Verbatim lines (see verbatim.h) keep their bytes.
 * Fails:    as setting does, and with MJ_ERROR_HARM if setting or wrapping has changed a word or a
 *           quote depth of the tidied lines.
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* Tidies LINES, gives each its verdict, and returns the text to show. */
GString *mj_tidy_and_set(MjLines *lines, const MjStyle *style, GError **error);
