/* entries: the references and trailers at the foot of a text. Under --force they stay apart, as
 * the items of a list do.
 *
 *     [1] https://example.org/plans
 *     Reviewed-by: Sam <sam@example.org>
 */
#pragma once

#include "text/read/block.h"

/* Lets each entry start a paragraph, and makes layout of those that a break would spoil. */
void mj_keep_entries_apart(MjBlock *block);

/* Why a break would spoil ROW, in a word for people; or NULL. */
const char *mj_whole_entry_name(const MjRow *row);
