/* syntax: the words that mean something at the start of a line.
 *
 * The judge reads structure by these tests, and the typesetter forbids a break before
 * whatever passes them. That is why a break never makes syntax.
 */
#pragma once

#include "text/read/word.h"

/* What a shell or an interpreter prints before a command. */
bool mj_is_prompt(MjSpan word);

bool mj_is_comment_leader(MjSpan word);

/* Whether TEXT starts with a quote mark, perhaps behind direction marks, colour codes or other
 * things that do not show. */
bool mj_shows_as_quote(MjSpan text);

/* Whether a line that starts with WORD and NEXT could open a signature, a fence, armour, a
 * patch or a MIME part, and so change how other lines are read. */
bool mj_is_markup(MjSpan word, MjSpan next);

/* Whether a line may not newly start with WORD and NEXT. */
bool mj_makes_syntax(const MjWord *word, MjSpan next);

/* The part of that which changes how mail programs read LINE or those after it: a quote mark,
 * `From` or markup. A bullet or a prompt only changes how it looks to a person, and so may follow a
 * soft break that the writer's mailer made. */
bool mj_starts_hard_syntax(MjSpan line);
