/* short_cut: holds mj_needs_no_proof() against the full proof. */
#pragma once

#include "base/span.h"
#include "text/style.h"

/* Whether each block of TEXT that is said to need no proof would have passed it. */
bool short_cut_holds(MjSpan text, const MjStyle *style);
