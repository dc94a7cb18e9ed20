/* weights: what each sign of a tear is worth, in hundredths of the logarithm of the odds.
 * `./dev train` writes weights.c. */
#pragma once

#include "text/mend/tear.h"

typedef struct {
    int first; /* for the line right below the anchor */
    int later; /* for a line below one that is torn */
} MjSignWeight;

/* One for each MjSign. A line is torn if its signs are worth more than nothing. */
const MjSignWeight *mj_sign_weights(void);
