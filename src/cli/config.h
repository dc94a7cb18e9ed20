/* config: the user's defaults, in GKeyFile syntax. The groups [display] and [draft] override the
 * general settings for those forms of input, wherever in the file they stand. */
#pragma once

#include "cli/options.h"

/* Applies the file at PATH to OPTIONS, whose form is set; with no PATH, the user's own file if
 * there is one. Fails with MJ_ERROR_CONFIG, naming the line and the key. */
bool mj_config_read(const char *path, MjOptions *options, GError **error);
