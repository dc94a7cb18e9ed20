#include "text/set/glue.h"

#include "text/unicode.h"

enum { MAX_GROUP_DIGITS = 4, MAX_SPAN_WORDS = 40 };

/* The pieces from FIRST on, among those up to LAST. */
typedef struct {
    MjPiece *first, *last;
} Group;

/* Whether there is a backtick that follows something, as a closing one does. */
static bool
closes_ticks(MjSpan word)
{
    word = mj_span_skip(word, mj_span_run(word, "([\"'"));
    return mj_span_has_byte(mj_span_skip(word, mj_span_run(word, "`")), '`');
}

/* GNU's `quote' has no closing backtick: the next one opens something again. */
static MjPiece *
find_closing_tick(Group group)
{
    const MjSpan opener = group.first->word.text;

    if (!mj_span_has_byte(opener, '`') || closes_ticks(opener))
        return NULL;
    for (MjPiece *piece = group.first + 1; piece <= group.last; piece++) {
        if (mj_span_has_byte(piece->word.text, '`'))
            return closes_ticks(piece->word.text) ? piece : NULL;
    }
    return NULL;
}

/* <file://a b>, <\\server\a b>, <name at example.org> */
static MjPiece *
find_closing_bracket(Group group)
{
    const MjSpan link = mj_span_skip(mj_span_find(group.first->word.text, "<"), 1);
    const bool is_link =
        mj_span_has(link, ":") || mj_span_has(link, "\\") || mj_span_has(link, "/") ||
        (link.len > 0 && group.first < group.last && mj_span_is(group.first[1].word.text, "at"));

    if (!is_link || mj_span_has_byte(link, '>'))
        return NULL;
    for (MjPiece *piece = group.first + 1; piece <= group.last; piece++) {
        if (mj_span_has_byte(piece->word.text, '>'))
            return piece;
    }
    return NULL;
}

/* ( https://example.org ), as converters of HTML write a link. */
static bool
is_bracketed_link(Group group)
{
    if (group.last - group.first < 2 || group.first->word.text.len > 1 ||
        !(group.first[1].word.traits & (MJ_WORD_LINK | MJ_WORD_ADDRESS)))
        return false;
    return mj_is_one_of(group.first->word.text.data[0], "([<") &&
           mj_is_one_of(group.first[2].word.text.data[0], ")]>");
}

static bool
is_digit_group(const MjWord *word)
{
    const MjSpan core = mj_word_core(word->text);
    const size_t digits = mj_span_digits(core);

    return word->traits & MJ_WORD_NUMBER && digits > 1 && digits <= MAX_GROUP_DIGITS &&
           core.data == word->text.data && mj_span_run(core, "0123456789.,") == core.len;
}

static bool
is_unit(const MjWord *word)
{
    const gunichar first = mj_first_char(word->text);

    return word->traits & MJ_WORD_UNIT || mj_char_is_among(first, "%", "°‰") ||
           (g_unichar_type(first) == G_UNICODE_CURRENCY_SYMBOL &&
            !g_ascii_isalnum(mj_span_last(word->text)));
}

static bool
clings(const MjWord *before, const MjWord *word, bool abbreviations)
{
    const MjSpan text = word->text;

    if (before->traits & MJ_WORD_NUMBER && g_ascii_isdigit(mj_span_last(before->text)) &&
        (is_unit(word) || (is_digit_group(word) && !(before->traits & MJ_WORD_TIME))))
        return true;
    /* French sets a space before these, and inside its quotation marks. */
    if ((word->traits & MJ_WORD_SYMBOL &&
         (mj_span_run(text, "?!:;,.)]") == text.len || mj_span_starts(text, "»"))) ||
        (before->traits & MJ_WORD_SYMBOL &&
         mj_char_is_among(mj_last_char(before->text), "([", "«")))
        return true;
    /* C:\Program Files\x */
    if (before->traits & MJ_WORD_SPECIAL && mj_span_has_byte(before->text, '\\') &&
        !(before->traits & (MJ_WORD_CLOSING | MJ_WORD_COMMA)) &&
        (mj_span_last(before->text) == '\\' || mj_span_has_byte(text, '\\')))
        return true;
    return abbreviations && before->traits & MJ_WORD_STOP &&
           (mj_is_abbreviation(before) ||
            (mj_span_last(before->text) == '.' && word->traits & MJ_WORD_LOWER));
}

/* The gaps of a span may be part of a literal, so they stay as they were on their line. */
static uint32_t
space_before(const MjPiece *piece, bool is_literal)
{
    if (!is_literal || piece->was_first)
        return piece->space;

    const MjSpan gap = mj_span_between(mj_span_end(piece[-1].word.text), piece->word.text.data);

    return mj_span_run(gap, " ") == gap.len ? (uint32_t)gap.len : piece->space;
}

/* The group grows at its left by what is glued to it already. */
static bool
glue_if_it_fits(Group group, size_t width, bool is_literal)
{
    const MjPiece *start = group.first;
    size_t columns = start->word.width;

    for (; start->glued; start--)
        columns += start->space + start[-1].word.width;
    for (const MjPiece *piece = group.first + 1; piece <= group.last; piece++) {
        columns += space_before(piece, is_literal) + piece->word.width;
        if (piece->forced || columns > width)
            return false;
    }
    for (MjPiece *piece = group.first + 1; piece <= group.last; piece++) {
        piece->space = space_before(piece, is_literal);
        piece->glued = true;
    }
    return true;
}

void
mj_glue(MjPieces *pieces, size_t width, bool abbreviations)
{
    MjPiece *last = pieces->all + pieces->count - 1;
    /* Pieces that were copied to join ideographs no longer show the gaps that they had. */
    const bool gaps_are_known = pieces->joined == NULL;

    for (MjPiece *piece = pieces->all; piece < last; piece++) {
        const Group ahead = { piece, piece + MIN(last - piece, MAX_SPAN_WORDS) };
        MjPiece *closer = NULL;

        if (piece->word.traits & MJ_WORD_SYMBOL && is_bracketed_link(ahead))
            glue_if_it_fits((Group){ piece, piece + 2 }, SIZE_MAX, false);
        if (piece->word.traits & MJ_WORD_SPECIAL && (closer = find_closing_tick(ahead)) == NULL)
            closer = find_closing_bracket(ahead);
        if (closer != NULL && (glue_if_it_fits((Group){ piece, closer }, width, gaps_are_known) ||
                               glue_if_it_fits((Group){ piece, closer }, width, false)))
            piece = closer - 1;
        else if (piece[1].space > 0 && clings(&piece->word, &piece[1].word, abbreviations))
            glue_if_it_fits((Group){ piece, piece + 1 }, width, false);
    }
}

void
mj_widen_sentence_gaps(MjPieces *pieces)
{
    for (MjPiece *piece = pieces->all + 1; piece < pieces->all + pieces->count; piece++) {
        const MjWord *before = &piece[-1].word;

        /* Thunderbird makes the first of two spaces a no-break one. */
        if (before->traits & MJ_WORD_STOP && !mj_is_abbreviation(before) && !piece->glued &&
            piece->space > 0 && !(piece->word.traits & (MJ_WORD_LOWER | MJ_WORD_SYMBOL)) &&
            !mj_span_ends(before->text, MJ_NO_BREAK_SPACE) &&
            !mj_span_starts(piece->word.text, MJ_NO_BREAK_SPACE))
            piece->space = 2;
    }
}
