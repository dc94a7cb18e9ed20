/* unflow: a reading of RFC 3676 that shares no code with the program's. */
#pragma once

#include "mail/message.h"

/* TEXT, which is that of PART, with its soft breaks closed if it is flowed. */
GString *unflow(MjSpan text, const MjPart *part);
