/* clutter: take out of each line what says nothing to its reader.
 *
 *     example.org<http://example.org/>    →  example.org
 *     Ada<mailto:ada@example.org>         →  Ada <ada@example.org>
 *     Our logo [cid:image001.png@01D2]    →  Our logo
 */
#pragma once

#include "text/lines.h"

/* A line that held only pictures' names is dropped. */
void mj_remove_clutter(MjLines *lines);
