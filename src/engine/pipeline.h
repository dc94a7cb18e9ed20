/* pipeline: the former names of cli/outcome.h, until the loop over the stores uses the new ones. */
#pragma once

#include "cli/outcome.h"

#define mj_pipeline_run mj_outcome_make
