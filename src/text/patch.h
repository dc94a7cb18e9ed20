/* patch: recognise diffs. */
#pragma once

#include "base/span.h"

/* Whether a line starts a diff or one of its hunks. */
bool mj_is_diff_header(MjSpan line);

/* Whether TEXT holds a diff or a pull request that could be applied as it stands: not quoted, not
 * indented. Such a text is left whole, because its prose becomes a commit message. */
bool mj_holds_diff(MjSpan text);

/* Whether the subject has `[PATCH` and is no reply. */
bool mj_subject_announces_patch(MjSpan subject);
