/* syntax: the words that mean something at the start of a line.
 *
 * The classifier reads structure by these tests, and the typesetter forbids a break before
 * whatever passes them. That is why a break never makes syntax.
 */
#pragma once

#include "base/span.h"

/* A bullet, or a number or letter with its dot or bracket. */
bool mj_is_list_marker(MjSpan word);

/* [1] */
bool mj_is_footnote_mark(MjSpan word);

/* What a shell or an interpreter prints before a command. */
bool mj_is_prompt(MjSpan word);

bool mj_is_comment_leader(MjSpan word);

/* Whether TEXT shows nothing. Mailers that convert HTML put a no-break space on a blank line. */
bool mj_looks_blank(MjSpan text);

/* Whether a line that starts with WORD and NEXT could open a signature, a fence, armour, a
 * patch or a MIME part, and so change how other lines are read. */
bool mj_is_markup(MjSpan word, MjSpan next);

/* Of the words that are only letters, mj_makes_syntax() can object to `From`, `diff` and `begin`.
 * Their first and last letters let nearly all the others pass. WORD is not empty. */
static inline bool
mj_may_be_keyword(MjSpan word)
{
    static const char last_letter[UCHAR_MAX + 1] = { ['F'] = 'm', ['d'] = 'f', ['b'] = 'n' };

    return last_letter[(unsigned char)word.data[0]] == word.data[word.len - 1];
}

/* Whether a line may not newly start with WORD and NEXT. */
bool mj_makes_syntax(MjSpan word, MjSpan next);
