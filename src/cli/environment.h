/* environment: what the terminal and the pager say about where the output goes. */
#pragma once

#include "cli/options.h"

/* OPTIONS has its form already. */
void mj_read_environment(MjOptions *options);
