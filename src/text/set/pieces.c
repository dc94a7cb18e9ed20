#include "text/set/pieces.h"

#include "base/unicode.h"
#include "text/set/breaks.h"

void
mj_pieces_clear(MjPieces *pieces)
{
    g_free(pieces->all);
    g_free(pieces->items);
    g_free(pieces->starts);
    mj_string_clear(&pieces->joined);
}

MjPiece *
mj_pieces_add(MjPieces *pieces, const MjWord *word)
{
    if (pieces->count == pieces->capacity) {
        pieces->capacity = 2 * pieces->capacity + 1;
        pieces->all = g_renew(MjPiece, pieces->all, pieces->capacity);
        pieces->items = g_renew(MjItem, pieces->items, pieces->capacity);
        pieces->starts = g_renew(uint32_t, pieces->starts, pieces->capacity + 1);
    }
    pieces->all[pieces->count] = (MjPiece){ .space = 1 };
    pieces->all[pieces->count].word = *word;
    return &pieces->all[pieces->count++];
}

/* The pieces point into `joined`, which was made large enough never to move. */
static void
extend_last_piece(MjPieces *pieces, const MjWord *more)
{
    MjWord *word = &pieces->all[pieces->count - 1].word;
    GString *joined = pieces->joined;

    if (mj_span_end(word->text) != joined->str + joined->len) {
        mj_span_append(joined, word->text);
        word->text.data = joined->str + joined->len - word->text.len;
    }
    mj_span_append(joined, more->text);
    word->text.len += more->text.len;
    word->width += more->width;
    word->traits |= more->traits;
}

/* The first row may start with a marker, which need not be a word of its own. */
static void
add_first_row(MjPieces *pieces, const MjRow *row, const char *text)
{
    for (const MjWord *word = row->words; word <= mj_row_last_word(row); word++) {
        MjWord *own = mj_span_end(word->text) > text ? &mj_pieces_add(pieces, word)->word : NULL;

        if (own != NULL && own->text.data < text) {
            own->width -= (uint32_t)mj_text_width(mj_span_between(own->text.data, text));
            own->text = mj_span_between(text, mj_span_end(own->text));
        }
    }
}

static void
add_further_row(MjPieces *pieces, const MjRow *row)
{
    const MjWord *above = &pieces->all[pieces->count - 1].word;
    const bool must_stay = mj_break_must_stay(above, row->words);

    if (pieces->joined != NULL && mj_joins_tightly(above->text, row->words->text))
        extend_last_piece(pieces, row->words);
    else
        mj_pieces_add(pieces, row->words)->forced = must_stay;
    for (size_t i = 1; i < row->word_count; i++)
        mj_pieces_add(pieces, &row->words[i]);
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
            MjPiece *part = mj_pieces_add(pieces, &piece->word);

            *part = i == 0 ? *piece : (MjPiece){ 0 };
            if (parts->len > 1)
                mj_word_read(&part->word, g_array_index(parts, MjSpan, i), true);
        }
    }
}

void
mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, const char *text, size_t width)
{
    const bool has_spaceless = paragraph.block->traits & MJ_WORD_SPACELESS;

    pieces->count = 0;
    mj_string_clear(&pieces->joined);
    if (has_spaceless)
        pieces->joined =
            g_string_sized_new((size_t)(mj_span_end(paragraph.last->line.text) - text) + 1);
    add_first_row(pieces, paragraph.first, text);
    for (const MjRow *row = paragraph.first + 1; row <= paragraph.last; row++)
        add_further_row(pieces, row);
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
        pieces->items[count++] =
            (MjItem){ piece->word.width, .tight = piece->space == 0, .wide = piece->space > 1,
                      .bound = piece->bound, .forced = piece->forced };
    }
    if (count > 0)
        pieces->starts[count] = (uint32_t)pieces->count;
    mj_solver_load(solver, pieces->items, count, width, indent);
}

void
mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding, GString *out)
{
    const MjPiece *first = &pieces->all[pieces->starts[start]];
    const MjPiece *past = &pieces->all[pieces->starts[end]];
    const MjSpread spread = mj_spread(padding, end - start - 1);
    const size_t from = out->len;
    size_t len = padding + first->word.text.len;
    size_t gaps = 0;

    for (const MjPiece *piece = first + 1; piece < past; piece++)
        len += piece->space + piece->word.text.len;

    char *p = memset(g_string_set_size(out, from + len)->str + from, ' ', len);

    for (const MjPiece *piece = first; piece < past; piece++) {
        if (piece > first)
            p += piece->space + (piece->glued ? 0 : mj_gap_width(spread, gaps++) - 1);
        p = mempcpy(p, piece->word.text.data, piece->word.text.len);
    }
}
