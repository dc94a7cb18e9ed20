/* loop: take every message of a store through the engine, and give the store what comes out. */
#pragma once

#include "cli/run/run.h"

/* NAME is NULL for standard input. Fails as the store does, or standard output. */
bool mj_treat_store(MjRun *run, const char *name, GError **error);
