/* help: the text of --help. */
#pragma once

#include <glib.h>

void mj_append_help(GString *out);
