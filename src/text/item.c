#include "text/item.h"

#include "text/syntax.h"
#include "text/unicode.h"

enum { SIBLING_REACH = 8 };

bool
mj_row_has_marker(const MjBlock *block, const MjRow *row)
{
    const MjWord *word = &block->words[row->first_word];

    return row->word_count > 1 && !word->only_letters && mj_is_list_marker(word->text);
}

bool
mj_hangs_under(const MjBlock *block, const MjRow *head, const MjRow *row)
{
    return mj_row_has_marker(block, head) &&
           row->margin == block->words[head->first_word + 1].column;
}

/* Also the markers that are not followed by a space, or that only their repetition gives away:
 * `-one`, `1.2`, `①`, `・`. They end a paragraph, but nothing hangs under them. */
static bool
looks_marked(const MjBlock *block, const MjRow *row)
{
    const MjWord *word = &block->words[row->first_word];

    if (word->only_letters)
        return mj_span_is(word->text, "o") && row->margin > 0;

    const gunichar first = mj_first_char(word->text);
    const size_t digits = mj_span_digits(word->text);

    if (digits > 0)
        return mj_is_one_of(mj_span_at(word->text, digits), ".)-/:") ||
               mj_span_starts(mj_span_skip(word->text, digits), "、");
    return mj_is_list_marker(word->text) || mj_is_one_of(word->text.data[0], "-*+=") ||
           g_unichar_type(first) == G_UNICODE_OTHER_NUMBER ||
           g_unichar_type(first) == G_UNICODE_OTHER_SYMBOL ||
           g_utf8_strchr("・•※", -1, first) != NULL ||
           (row->has_spaceless && g_unichar_isdigit(first));
}

static bool
marked_alike(const MjBlock *block, const MjRow *a, const MjRow *b)
{
    const MjSpan own = mj_row_word(block, a, 0);
    const MjSpan other = mj_row_word(block, b, 0);

    if (!looks_marked(block, b))
        return false;
    if (g_ascii_isalnum(own.data[0]))
        return g_ascii_isalnum(other.data[0]) && mj_span_last(own) == mj_span_last(other);
    return own.data[0] == other.data[0];
}

static bool
has_sibling(const MjBlock *block, const MjRow *row)
{
    const MjRow *first = row - MIN(row - block->rows, SIBLING_REACH);
    const MjRow *last = row + MIN(block->rows + block->row_count - 1 - row, SIBLING_REACH);

    for (const MjRow *other = first; other <= last; other++) {
        if (other != row && marked_alike(block, row, other))
            return true;
    }
    return false;
}

bool
mj_starts_item(MjRun run, const MjRow *head, const MjRow *row, size_t wrap)
{
    const MjRow *above = row - 1;

    if (!looks_marked(run.block, row))
        return false;
    if (!mj_is_full(run, above, wrap) || mj_row_ends_sentence(run.block, above))
        return true;
    if (mj_hangs_under(run.block, head, row) && !mj_row_has_marker(run.block, row))
        return false;
    return has_sibling(run.block, row) || row->margin != above->margin ||
           (mj_row_has_marker(run.block, row) && mj_row_has_marker(run.block, head));
}
