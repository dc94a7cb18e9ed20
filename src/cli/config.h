/* config: the user's defaults, in GKeyFile syntax.
 *
 * Wherever in the file they stand, the groups [display] and [draft] override the general settings
 * for those forms of input, and [from TEXT], [to TEXT] and [list TEXT] override both for a message
 * with such a party. Any other header opens general settings.
 */
#pragma once

#include "cli/options.h"

/* Reads the file at the config path of OPTIONS, or else the user's own if there is one. Appends
 * what it says for their form to their choices, and to their warnings. Fails with MJ_ERROR_CONFIG,
 * naming the line and the key. */
bool mj_config_read(MjOptions *options, GError **error);
