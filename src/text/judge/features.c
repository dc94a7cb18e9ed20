#include "text/judge/features.h"

/* The names are what --explain prints, so they have 15 columns at most. */
static const struct {
    const char *name;
    MjObserver *observe;
    unsigned which;
} features[] = {
    /* What the row says. */
    { "any row", mj_is_row, 0 },
    { "few plain words", mj_plain_share, 0 },
    { "common words", mj_common_words, 0 },
    { "common share", mj_common_share, 0 },
    { "personal words", mj_personal_words, 0 },
    { "no common word", mj_lacks_common_words, 0 },
    { "names, title", mj_capital_share, 0 },
    { "technical share", mj_technical_share, 0 },
    { "technical words", mj_technical_words, 0 },
    { "figures", mj_number_share, 0 },
    { "sentence", mj_is_sentence, 0 },
    { "comma inside", mj_has_inside, MJ_WORD_COMMA },
    { "stop inside", mj_has_inside, MJ_WORD_STOP },
    { "colon inside", mj_has_inside, MJ_WORD_COLON },
    { "link", mj_has_word, MJ_WORD_LINK },
    { "address", mj_has_word, MJ_WORD_ADDRESS },
    { "path", mj_has_word, MJ_WORD_PATH },
    { "option", mj_has_word, MJ_WORD_OPTION },
    { "code", mj_has_word, MJ_WORD_CODE },
    { "symbol", mj_has_word, MJ_WORD_SYMBOL },
    { "hexadecimal", mj_has_word, MJ_WORD_HEX },
    { "time of day", mj_has_word, MJ_WORD_TIME },
    { "date", mj_has_word, MJ_WORD_DATE | MJ_WORD_CALENDAR },
    { "capitals", mj_has_word, MJ_WORD_SHOUTED },
    { "keyword", mj_has_word, MJ_WORD_KEYWORD },
    { "error message", mj_has_word, MJ_WORD_FAILURE },
    { "ideographs", mj_has_word, MJ_WORD_SPACELESS },
    { "courtesy", mj_has_word, MJ_WORD_COURTESY },
    { "greeting", mj_is_courtesy, 0 },
    { "attribution", mj_is_attribution, 0 },
    { "command", mj_is_command, 0 },
    { "rule, drawing", mj_has_rule, 0 },

    /* How it starts. */
    { "lower case", mj_starts_with, MJ_WORD_LOWER },
    { "capital", mj_starts_with, MJ_WORD_CAPITAL },
    { "shouted start", mj_starts_with, MJ_WORD_SHOUTED },
    { "common start", mj_starts_with, MJ_WORD_COMMON },
    { "personal start", mj_starts_with, MJ_WORD_PERSONAL },
    { "technical start", mj_starts_with, MJ_WORD_TECHNICAL },
    { "number first", mj_starts_with, MJ_WORD_NUMBER },
    { "symbol first", mj_starts_with, MJ_WORD_SYMBOL },
    { "link first", mj_starts_with, MJ_WORD_LINK | MJ_WORD_ADDRESS },
    { "program name", mj_starts_with, MJ_WORD_COMMAND | MJ_WORD_KEYWORD },
    { "error first", mj_starts_with, MJ_WORD_FAILURE },
    { "courtesy first", mj_starts_with, MJ_WORD_COURTESY },
    { "common second", mj_second_word_is, MJ_WORD_COMMON },
    { "key", mj_has_key, 0 },
    { "key: value", mj_has_short_value, 0 },
    { "record", mj_has_keyed_neighbour, 0 },
    { "tag", mj_has_tag, 0 },
    { "in brackets", mj_is_bracketed, 0 },
    { "transcript", mj_has_prompt, 0 },
    { "comment", mj_has_comment, 0 },
    { "log", mj_has_stamp, 0 },
    { "assignment", mj_has_assignment, 0 },
    { "change mark", mj_has_change_mark, 0 },
    { "marker", mj_has_marker, true },
    { "unsure marker", mj_has_marker, false },
    { "list", mj_has_sibling, 0 },

    /* How it ends. */
    { "stop", mj_ends_with, MJ_WORD_STOP },
    { "colon", mj_ends_with, MJ_WORD_COLON },
    { "comma", mj_ends_with, MJ_WORD_COMMA },
    { "common end", mj_ends_with, MJ_WORD_COMMON },
    { "name last", mj_ends_with, MJ_WORD_CAPITAL },
    { "technical end", mj_ends_with, MJ_WORD_TECHNICAL },
    { "number last", mj_ends_with, MJ_WORD_NUMBER },
    { "link last", mj_ends_with, MJ_WORD_LINK | MJ_WORD_ADDRESS },
    { "statement", mj_ends_like_code, 0 },

    /* How it looks. */
    { "length", mj_word_grade, 0 },
    { "one word", mj_has_few_words, 1 },
    { "short line", mj_has_few_words, 4 },
    { "wide", mj_is_wider, 56 },
    { "very wide", mj_is_wider, 100 },
    { "stray indent", mj_is_indented, 1 },
    { "indented", mj_is_indented, 3 },
    { "far indented", mj_is_indented, 12 },
    { "centred", mj_is_centred, 0 },
    { "quoted", mj_is_quoted, 0 },
    { "tab", mj_has_tab, 0 },
    { "doubled gaps", mj_has_gaps, 2 },
    { "wide gaps", mj_has_gaps, 4 },
    { "columns", mj_has_aligned_gaps, 0 },
    { "padded", mj_is_padded, 0 },
    { "listing", mj_starts_like_below, 0 },
    { "same ending", mj_ends_like_below, 0 },
    { "heading", mj_is_underlined, 0 },

    /* The break below it. */
    { "into lower case", mj_has_seam, MJ_SEAM_INTO_LOWER },
    { "into a capital", mj_has_seam, MJ_SEAM_INTO_CAPITAL },
    { "full, lower", mj_is_full, MJ_SEAM_INTO_LOWER },
    { "full, capital", mj_is_full, MJ_SEAM_INTO_CAPITAL },
    { "full, stop", mj_is_full, MJ_SEAM_AFTER_STOP },
    { "full, colon", mj_is_full, MJ_SEAM_AFTER_COLON },
    { "room, open", mj_has_room, MJ_SEAM_OPEN },
    { "room, closed", mj_has_room, MJ_SEAM_CLOSED },
    { "wrapped, open", mj_is_witnessed, MJ_SEAM_OPEN },
    { "wrapped, closed", mj_is_witnessed, MJ_SEAM_CLOSED },
    { "usual, open", mj_is_at_usual_wrap, MJ_SEAM_OPEN },
    { "usual, closed", mj_is_at_usual_wrap, MJ_SEAM_CLOSED },
    { "unwrapped", mj_is_past_wrap, MJ_SEAM_ANY },
    { "narrow, lower", mj_is_narrow, MJ_SEAM_INTO_LOWER },
    { "narrow", mj_is_narrow, MJ_SEAM_ANY },
    { "flush", mj_is_flush, MJ_SEAM_ANY },
    { "unfilled", mj_is_short_of_padding, MJ_SEAM_CLOSED },
    { "comb", mj_is_comb_tooth, MJ_SEAM_OPEN },
    { "hanging", mj_hangs, MJ_SEAM_ANY },
    { "steps in", mj_steps_in, MJ_SEAM_ANY },
    { "steps out", mj_steps_out, MJ_SEAM_ANY },
    { "longer below", mj_next_is_longer, MJ_SEAM_ANY },
    { "last words", mj_next_is_last_words, MJ_SEAM_ANY },

    /* Its block, and those around that. */
    { "first row", mj_is_first, 0 },
    { "last row", mj_is_last, 0 },
    { "only row", mj_is_alone, 0 },
    { "amid prose", mj_block_common_share, 0 },
    { "amid layout", mj_block_technical_share, 0 },
    { "closed block", mj_block_is_closed, 0 },
    { "long block", mj_block_size, 0 },
    { "after a colon", mj_is_introduced, 0 },
    { "before a quote", mj_leads_into_quote, 0 },
    { "after a quote", mj_follows_quote, 0 },
    { "prose around", mj_prose_around, 0 },
    { "after code", mj_code_around, false },
    { "before code", mj_code_around, true },
    { "after a hunk", mj_is_in_hunk, 0 },
    { "after a name", mj_follows_courtesy, 0 },
};

G_STATIC_ASSERT(G_N_ELEMENTS(features) == MJ_FEATURE_COUNT);

const char *
mj_feature_name(size_t feature)
{
    return features[feature].name;
}

/* Unrolled, the calls are direct, and most are inlined. */
__attribute__((flatten)) void
mj_observe(const MjBlock *block, const MjRow *row, uint8_t values[MJ_FEATURE_COUNT])
{
    const MjPlace at = mj_place_of(block, row);

#pragma GCC unroll 256
    for (size_t i = 0; i < MJ_FEATURE_COUNT; i++)
        values[i] = (uint8_t)features[i].observe(&at, features[i].which);
}
