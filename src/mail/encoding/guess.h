/* guess: the legacy charset of a text, by uchardet.
 *
 * uchardet always names a charset, however little it has to go by, so its answer is checked
 * against what the words then look like. Only the words count, not the white space between them.
 */
#pragma once

#include "base/span.h"

/* The name, for mj_charset_decode(), or NULL if there is real doubt. BYTES hold no NUL. */
char *mj_guess_charset(MjSpan bytes);

/* Whether A and B have the same words outside ASCII, so that the guess is the same. */
bool mj_guesses_alike(MjSpan a, MjSpan b);

/* False if BYTES, read as Latin-1, are mostly misread words. */
bool mj_could_be_latin_1(MjSpan bytes);
