#include "text/set/pieces.h"

#include "text/set/borders.h"
#include "text/set/breaks.h"
#include "text/spaceless.h"

void
mj_pieces_clear(MjPieces *pieces)
{
    g_free(pieces->all);
    g_free(pieces->items);
    g_free(pieces->starts);
    mj_string_clear(&pieces->joined);
}

MjPiece *
mj_pieces_add(MjPieces *pieces, const MjWord *words, size_t count)
{
    if (pieces->count + count > pieces->capacity) {
        pieces->capacity = 2 * pieces->capacity + count;
        pieces->all = g_renew(MjPiece, pieces->all, pieces->capacity);
        pieces->items = g_renew(MjItem, pieces->items, pieces->capacity);
        pieces->starts = g_renew(uint32_t, pieces->starts, pieces->capacity + 1);
    }

    MjPiece *added = pieces->all + pieces->count;

    for (size_t i = 0; i < count; i++)
        added[i] = (MjPiece){ words[i], .space = 1 };
    pieces->count += count;
    return added;
}

static size_t
count_bytes(const MjPieces *pieces)
{
    size_t bytes = 0;

    for (size_t i = 0; i < pieces->count; i++)
        bytes += pieces->all[i].word.text.len;
    return bytes;
}

/* Makes one piece of the halves of each word that a line break had cut. The text of all pieces
 * moves to `joined`, which starts large enough never to move itself. */
static void
join_halves(MjPieces *pieces)
{
    GString *joined = pieces->joined = g_string_sized_new(count_bytes(pieces));
    MjPiece *whole = pieces->all;

    for (const MjPiece *piece = pieces->all; piece < pieces->all + pieces->count; piece++) {
        mj_span_append(joined, piece->word.text);
        if (piece->space > 0) {
            *whole = *piece;
            (whole++)->word.text.data = joined->str + joined->len - piece->word.text.len;
        } else {
            whole[-1].word.text.len += piece->word.text.len;
            whole[-1].word.width += piece->word.width;
            whole[-1].word.traits |= piece->word.traits;
        }
    }
    pieces->count = (size_t)(whole - pieces->all);
}

/* A Chinese name in an English paragraph is a word like any other. */
static bool
is_spaceless(const MjPieces *pieces, size_t width)
{
    size_t ideographs = 0;

    for (const MjPiece *piece = pieces->all; piece < pieces->all + pieces->count; piece++) {
        const size_t own = mj_count_spaceless(piece->word.text);

        if (own > 0 && 2 * (size_t)piece->word.width > width)
            return true;
        ideographs += own;
    }
    return ideographs > pieces->count;
}

static void
split_spaceless(MjPieces *pieces)
{
    const size_t count = pieces->count;
    g_autofree MjPiece *whole = g_memdup2(pieces->all, count * sizeof *whole);
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(MjSpan));

    pieces->count = 0;
    for (const MjPiece *piece = whole; piece < whole + count; piece++) {
        mj_split_spaceless(piece->word.text, g_array_set_size(parts, 0));
        for (size_t i = 0; i < parts->len; i++) {
            MjPiece *part = mj_pieces_add(pieces, &piece->word, 1);

            *part = i == 0 ? *piece : (MjPiece){ 0 };
            if (parts->len > 1)
                mj_words_read(&part->word, g_array_index(parts, MjSpan, i), 0, true);
        }
    }
}

/* Adds the words of PARAGRAPH from TEXT on. That may lie inside a word, as in `1)text`. */
static void
add_words(MjPieces *pieces, MjParagraph paragraph, const char *text)
{
    const MjWord *first = paragraph.first->words;

    while (mj_span_end(first->text) <= text)
        first++;

    MjWord *word =
        &mj_pieces_add(pieces, first, (size_t)(mj_row_last_word(paragraph.last) + 1 - first))->word;

    word->width -= (uint32_t)mj_text_width(mj_span_between(first->text.data, text));
    word->text = mj_span_between(text, mj_span_end(first->text));
}

/* Notes, in the first piece of each row but the first, what the break before it stood for. */
static void
read_breaks(MjPieces *pieces, MjParagraph paragraph)
{
    MjPiece *piece = pieces->all + pieces->count;

    for (const MjRow *row = paragraph.last; row > paragraph.first; row--) {
        piece -= row->word_count;
        piece->was_first = true;
        piece->forced = mj_break_must_stay(&piece[-1].word, row->words);
        piece->space = !mj_joins_tightly(piece[-1].word.text, row->words->text);
    }
}

/* Decides anew on the breaks at which Chinese or Japanese meets other text. */
static void
read_borders(MjPieces *pieces, MjParagraph paragraph)
{
    const MjJoin habit = mj_border_habit(paragraph);

    for (MjPiece *piece = pieces->all + 1; piece < pieces->all + pieces->count; piece++) {
        if (piece->was_first && !piece->forced &&
            mj_is_border(piece[-1].word.text, piece->word.text)) {
            const MjJoin join = mj_join_at_border(&piece[-1].word, &piece->word, habit);

            piece->forced = join == MJ_JOIN_UNKNOWN;
            piece->space = join != MJ_JOIN_TIGHT;
        }
    }
}

void
mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, const char *text, size_t width)
{
    const bool has_spaceless = paragraph.block->traits & MJ_WORD_SPACELESS;

    pieces->count = 0;
    mj_string_clear(&pieces->joined);
    add_words(pieces, paragraph, text);
    read_breaks(pieces, paragraph);
    if (has_spaceless && is_spaceless(pieces, width))
        read_borders(pieces, paragraph);
    if (has_spaceless)
        join_halves(pieces);
    pieces->spaceless = has_spaceless && is_spaceless(pieces, width);
    if (pieces->spaceless)
        split_spaceless(pieces);
}

void
mj_pieces_load(MjPieces *pieces, MjSolver *solver, size_t width, int64_t indent)
{
    size_t count = 0;

    for (size_t i = 0; i < pieces->count; i++) {
        const MjPiece *piece = &pieces->all[i];

        if (piece->glued) {
            pieces->items[count - 1].width += piece->space + piece->word.width;
            continue;
        }
        pieces->starts[count] = (uint32_t)i;
        pieces->items[count++] = (MjItem){ piece->word.width, .space = (uint8_t)piece->space,
                                           .bound = piece->bound, .forced = piece->forced };
    }
    if (count > 0)
        pieces->starts[count] = (uint32_t)pieces->count;
    mj_solver_load(solver, pieces->items, count, width, indent);
}

/* Whether WORD follows RUN in the input as it is to in the output: after one space. */
static bool
extends_run(MjSpan run, size_t gap, MjSpan word)
{
    return gap == 1 && word.data == mj_span_end(run) + 1 && word.data[-1] == ' ';
}

void
mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding, GString *out)
{
    const MjPiece *first = &pieces->all[pieces->starts[start]];
    const MjPiece *past = &pieces->all[pieces->starts[end]];
    const MjSpread spread = mj_spread(padding, end - start - 1);
    MjSpan run = first->word.text; /* words that are yet to be written, and can be copied as one */
    size_t gaps = 0;

    for (const MjPiece *piece = first + 1; piece < past; piece++) {
        const size_t gap = piece->space + (piece->glued ? 0 : mj_gap_width(spread, gaps++) - 1);

        if (extends_run(run, gap, piece->word.text)) {
            run.len += 1 + piece->word.text.len;
            continue;
        }
        mj_span_append(out, run);
        for (size_t i = 0; i < gap; i++)
            g_string_append_c(out, ' ');
        run = piece->word.text;
    }
    mj_span_append(out, run);
}
