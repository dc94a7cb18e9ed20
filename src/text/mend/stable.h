/* stable: set a mended text so that a second run finds nothing more to mend.
 *
 * Setting can fill the last line of a quote, and a reply right below it may then look torn. The
 * blocks on both sides of such a place are left as they came.
 */
#pragma once

#include "text/lines.h"
#include "text/style.h"

/* As mj_set_lines(). It gives up after a few tries, so OUT may have a seeming tear still. */
bool mj_set_mended_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error);
