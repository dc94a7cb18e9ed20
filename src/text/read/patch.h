/* patch: recognise diffs. */
#pragma once

#include "base/span.h"

/* Whether a line starts a diff or one of its hunks. */
bool mj_is_diff_header(MjSpan line);

/* Whether TEXT starts with a diff that could be applied as it stands: not quoted, not indented. */
bool mj_starts_diff(MjSpan text);

/* Whether TEXT holds such a diff, or a pull request. It is then left whole, because its prose
 * becomes a commit message. In a draft, a diff counts only below trailers or git's `---`. */
bool mj_is_patch(MjSpan text, bool is_draft);
