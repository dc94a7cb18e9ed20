/* limits: refuse what would cost GMime too much. It has few limits of its own, so what it would
 * allocate is counted before it runs. Every failure is MJ_ERROR_LIMIT. */
#pragma once

#include "base/span.h"

/* Checks the fields of a message's own head, including those that GMime will not see. */
bool mj_check_head(MjSpan fields, GError **error);

/* Checks the number of parts and of header fields in a MIME entity. */
bool mj_check_entity(MjSpan bytes, GError **error);

bool mj_check_nesting(size_t depth, GError **error);
