/* arguments: the command line, on top of the config file, and the environment. */
#pragma once

#include "cli/options.h"

/* Fills OPTIONS and returns the file names, which point into ARGV and end in NULL. Returns NULL
 * with MJ_ERROR_USAGE or MJ_ERROR_CONFIG. Either way OPTIONS must be cleared. */
char **mj_read_arguments(int argc, char **argv, MjOptions *options, GError **error);
