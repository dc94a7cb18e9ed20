/* safelink: show the real target of a link that Microsoft's mail filter has rewritten.
 *
 *     https://eur01.safelinks.protection.outlook.com/?url=https%3A%2F%2Fexample.org&data=…
 *
 * A Safelink stays as it is if it was wrapped over lines, or if its target is no link that can be
 * shown: one with white space, control codes, unseen characters or invalid UTF-8.
 */
#pragma once

#include "text/lines.h"

bool mj_is_safelink(MjSpan link);

void mj_decode_safelinks(MjLines *lines);
