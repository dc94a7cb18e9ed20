/* link: how links look in text that was converted from HTML.
 *
 *     the timetable<https://example.org/times>     Ada [mailto:ada at example.org]
 *     ^^^^^^^^^^^^^ ^^^^^^^^^^^^^^^^^^^^^^^^^      ^^^  ^^^^^^^^^^^^^^^^^^^^^^^^^
 *     text          target                         text target
 */
#pragma once

#include "text/line.h"

#define MJ_MAILTO "mailto:"

typedef enum {
    MJ_TARGET_NONE,
    MJ_TARGET_WEB,
    MJ_TARGET_MAILTO,
    MJ_TARGET_ADDRESS, /* without `mailto:` */
    MJ_TARGET_PHONE,
    MJ_TARGET_PICTURE, /* `cid:`, the name of an inline picture */
} MjTargetKind;

/* The archiver pipermail writes ` at ` for `@`, and on Spanish lists ` en `. */
bool mj_starts_with_spelt_at(MjSpan text);

/* What INSIDE, all that stands between two brackets, is. */
MjTargetKind mj_target_kind(MjSpan inside);

/* The bracket that closes a target after OPENER, or NUL if OPENER opens none. */
char mj_closer_of(char opener);

/* What stands between the bracket that TEXT starts with and its partner. Empty if there is none,
 * or if another such bracket opens first. */
MjSpan mj_bracketed(MjSpan text);

/* TEXT from its last bracket on, if that is an opening one. Else empty. */
MjSpan mj_open_bracket(MjSpan text);

/* The first web or phone link in TEXT, without the brackets or the punctuation around it. If
 * there is none, the empty span at the end of TEXT. */
MjSpan mj_find_link(MjSpan text);

/* Whether LINK, which lies in the text of LINE, may go on in the line below. */
bool mj_link_is_cut(const MjLine *line, MjSpan link);

/* Whether BEFORE ends with a text that says all that TARGET does. One that only looks like the
 * target, such as `mybank.example` for `bank.example`, does not. */
bool mj_repeats_text(MjSpan before, MjSpan target);
