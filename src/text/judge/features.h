/* features: what can be observed of a row. They only observe; weights.h says what that is worth. */
#pragma once

#include "text/judge/place.h"

enum { MJ_FEATURE_COUNT = 123 };

/* Returns 0 for no and 1 for yes, or a grade of up to 8. WHICH is from the feature's own entry. */
typedef int MjObserver(const MjPlace *at, unsigned which);

const char *mj_feature_name(size_t feature);

void mj_observe(const MjBlock *block, const MjRow *row, uint8_t values[MJ_FEATURE_COUNT]);

/* wording.c: what the row says. WHICH is a set of MjTrait, if it is used. */
MjObserver mj_has_word, mj_starts_with, mj_ends_with, mj_second_word_is, mj_has_inside,
    mj_plain_share, mj_common_share, mj_common_words, mj_personal_words, mj_capital_share,
    mj_technical_share, mj_technical_words, mj_number_share, mj_lacks_common_words, mj_is_sentence,
    mj_has_key, mj_has_short_value, mj_has_tag, mj_has_prompt, mj_has_comment, mj_has_stamp,
    mj_has_assignment, mj_ends_like_code, mj_has_rule, mj_is_attribution, mj_is_command,
    mj_has_change_mark, mj_is_bracketed, mj_is_courtesy;

/* shape.c: how it looks. WHICH is a number of columns or words, if it is used. */
MjObserver mj_is_row, mj_word_grade, mj_has_few_words, mj_is_wider, mj_is_indented, mj_has_marker,
    mj_has_sibling, mj_has_tab, mj_has_gaps, mj_has_aligned_gaps, mj_is_padded, mj_is_centred,
    mj_is_quoted, mj_starts_like_below, mj_ends_like_below, mj_has_keyed_neighbour,
    mj_is_underlined;

/* seam.c: the break below it. WHICH is a set of MjSeam. */
MjObserver mj_has_seam, mj_is_full, mj_has_room, mj_is_witnessed, mj_is_at_usual_wrap,
    mj_is_past_wrap, mj_is_narrow, mj_is_flush, mj_is_short_of_padding, mj_is_comb_tooth,
    mj_steps_in, mj_steps_out, mj_hangs, mj_next_is_longer, mj_next_is_last_words;

/* context.c: its block, and those around that. */
MjObserver mj_is_first, mj_is_last, mj_is_alone, mj_block_common_share, mj_block_technical_share,
    mj_block_is_closed, mj_block_size, mj_is_introduced, mj_leads_into_quote, mj_follows_quote,
    mj_prose_around, mj_code_around, mj_is_in_hunk, mj_follows_courtesy;

/* PART as a share of WHOLE, in eighths. */
static inline int
mj_eighths(uint32_t part, uint32_t whole)
{
    return whole > 0 ? (int)((8 * part + whole / 2) / whole) : 0;
}
