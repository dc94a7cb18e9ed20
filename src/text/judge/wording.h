/* wording: the signs in a row's words that take more than a line of features.def to find. */
#pragma once

#include "text/read/block.h"

/* The first word that is no marker. */
const MjWord *mj_opening_word(const MjRow *row);

size_t mj_longest_run(const MjRow *row, MjTraits traits);

/* The plain words that have such an ENDING, and more words after them. */
size_t mj_count_inside(const MjRow *row, MjTraits ending);

/* An attribution may have been wrapped into BELOW, which may be NULL. */
size_t mj_attribution_signs(const MjRow *row, const MjRow *below);
size_t mj_command_signs(const MjRow *row);

bool mj_has_prompt(const MjRow *row);
bool mj_has_stamp(const MjRow *row);
bool mj_has_assignment(const MjRow *row);
bool mj_has_comment_after_code(const MjRow *row);
bool mj_has_rule(const MjRow *row);
