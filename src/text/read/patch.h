/* patch: recognise diffs, and what git writes around them. */
#pragma once

#include "text/lines.h"

/* Whether TEXT, a line without its quote, starts a diff or one of its hunks. */
bool mj_is_diff_header(MjSpan text);

/* Whether LINE, one of an array, starts a diff that could be applied as it stands: not quoted, and
 * not indented. */
bool mj_starts_diff(const MjLine *line);

/* Whether LINE, one of an array, is the `Name (3):` that opens a shortlog's entry. */
bool mj_starts_shortlog(const MjLine *line);

/* Whether LINE is one of a diffstat: ` name | 12 ++-`, its total, or a change of mode. */
bool mj_is_diffstat(const MjLine *line);

/* Whether KEY is `Signed-off-by` or one of its kin, which programs read, each from one line. */
bool mj_is_trailer_key(MjSpan key);

/* Whether LINES hold such a diff, or a pull request. The text is then left whole, because its prose
 * becomes a commit message. In a draft, a diff counts only below trailers or git's `---`. */
bool mj_is_patch(const MjLines *lines, bool is_draft);
