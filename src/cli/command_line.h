/* command_line: split the program's arguments into options and file names. */
#pragma once

#include "cli/choices.h"

/* Adds the options to CHOICES, each with the values that count, and returns the file names, which
 * point into ARGV and end in NULL. Values are not checked. Returns NULL with MJ_ERROR_USAGE. */
char **mj_split_command_line(int argc, char **argv, GPtrArray *choices, GError **error);
