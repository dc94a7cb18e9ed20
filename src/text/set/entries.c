#include "text/set/entries.h"

#include "base/field.h"
#include "text/read/patch.h"

/* `[1]`, or Markdown's `[plans]:` and `[^1]:`. */
static bool
is_label(MjSpan word)
{
    const size_t digits = mj_span_digits(mj_span_skip(word, 1));

    return word.data[0] == '[' && (mj_span_ends(word, "]:") ||
                                   (digits > 0 && mj_span_is(mj_span_skip(word, 1 + digits), "]")));
}

/* In `[1] and the costs`, a sentence only happens to go on with a label. */
static bool
is_reference(const MjRow *row)
{
    const MjTraits in_sentence = MJ_WORD_PLAIN | MJ_WORD_LOWER;

    return row->word_count > 1 && is_label(row->words[0].text) &&
           (row->words[0].traits & MJ_WORD_COLON ||
            (row->words[1].traits & in_sentence) != in_sentence);
}

/* The `Key` of `Key: value`, or an empty span. */
static MjSpan
one_word_key(const MjRow *row)
{
    const MjSpan word = row->words->text;
    const MjSpan key = mj_field_name(word);
    const bool is_key =
        row->word_count > 1 && g_ascii_isupper(word.data[0]) && key.len + 1 == word.len;

    return mj_span_head(key, is_key ? key.len : 0);
}

const char *
mj_whole_entry_name(const MjRow *row)
{
    if (is_reference(row) && row->words[1].traits & MJ_WORD_LINK)
        return "reference";
    return mj_is_trailer_key(one_word_key(row)) ? "trailer" : NULL;
}

void
mj_keep_entries_apart(MjBlock *block)
{
    size_t keys = 0;

    for (const MjRow *row = block->rows; row < mj_block_end(block); row++)
        keys += one_word_key(row).len > 0;
    for (MjRow *row = block->rows; row < mj_block_end(block); row++) {
        /* One key alone may be a word of a sentence. */
        const bool is_entry = is_reference(row) || (keys > 1 && one_word_key(row).len > 0);

        if (mj_whole_entry_name(row) != NULL)
            row->role = MJ_ROLE_LAYOUT;
        else if (is_entry && row->role == MJ_ROLE_CONTINUES_PROSE)
            row->role = MJ_ROLE_STARTS_PROSE;
    }
}
