#include "text/pieces.h"

#include "text/syntax.h"
#include "text/unicode.h"

enum { OVERRUN = 16 };

MjPieces *
mj_pieces_new(void)
{
    MjPieces *pieces = g_new0(MjPieces, 1);

    pieces->joined = g_string_new(NULL);
    return pieces;
}

void
mj_pieces_free(MjPieces *pieces)
{
    g_free(pieces->texts);
    g_free(pieces->items);
    g_free(pieces->suspects);
    g_string_free(pieces->joined, TRUE);
    g_free(pieces);
}

static void
resize(MjPieces *pieces, size_t count)
{
    pieces->count = count;
    if (count <= pieces->capacity)
        return;
    pieces->capacity = MAX(count, 2 * pieces->capacity);
    pieces->texts = g_renew(MjSpan, pieces->texts, pieces->capacity);
    pieces->items = g_renew(MjItem, pieces->items, pieces->capacity);
    pieces->suspects = g_renew(uint32_t, pieces->suspects, pieces->capacity);
}

void
mj_pieces_add(MjPieces *pieces, MjSpan text, MjItem item)
{
    resize(pieces, pieces->count + 1);
    pieces->texts[pieces->count - 1] = text;
    pieces->items[pieces->count - 1] = item;
}

/* The paragraph on one line, with single spaces, and none for a break between ideographs. */
static void
join_rows(GString *joined, MjParagraph paragraph, size_t skip)
{
    g_string_truncate(joined, 0);
    for (size_t r = paragraph.first; r < paragraph.end; r++, skip = 0) {
        const MjRow *row = &paragraph.block->rows[r];

        for (size_t i = skip; i < row->word_count; i++) {
            const MjSpan word = mj_row_word(paragraph.block, row, i);

            if (joined->len > 0 && (i > 0 || !mj_joins_tightly(mj_span_of_string(joined), word)))
                g_string_append_c(joined, ' ');
            mj_span_append(joined, word);
        }
    }
}

static void
cut_joined(MjPieces *pieces, bool between_ideographs)
{
    g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(MjSpan));

    resize(pieces, 0);
    for (MjSpan rest = mj_span_of_string(pieces->joined); rest.len > 0;) {
        const char *space = memchr(rest.data, ' ', rest.len);
        const MjSpan word = space != NULL ? mj_span_between(rest.data, space) : rest;

        g_array_set_size(parts, 0);
        if (between_ideographs)
            mj_split_spaceless(word, parts);
        else
            g_array_append_val(parts, word);
        for (size_t i = 0; i < parts->len; i++) {
            const MjSpan part = g_array_index(parts, MjSpan, i);

            mj_pieces_add(pieces, part,
                          (MjItem){ .width = (uint32_t)mj_text_width(part), .tight = i > 0 });
        }
        rest = mj_span_skip(rest, word.len + 1);
    }
}

/* French sets a space after this guillemet. A no-break space alone would be a blank line. */
static bool
clings_to_next(MjSpan word)
{
    return (unsigned char)word.data[0] > G_MAXINT8 &&
           (mj_span_is(word, "«") || mj_looks_blank(word));
}

/* French sets a space before these. */
static bool
clings_to_previous(MjSpan previous, MjSpan word)
{
    return mj_span_run(word, "?!:;,.") == word.len || mj_span_starts(word, "»") ||
           clings_to_next(previous);
}

/* Binds a piece that must not start a line to the one before. */
static void
bind_piece(MjPieces *pieces, size_t index)
{
    const MjSpan previous = pieces->texts[index - 1];
    const MjSpan word = pieces->texts[index];
    const MjSpan next =
        index + 1 < pieces->count ? pieces->texts[index + 1] : mj_span_head(word, 0);
    MjItem *item = &pieces->items[index];

    /* A break between two ideographs would be read back as no space. */
    item->bound = mj_makes_syntax(word, next) || clings_to_previous(previous, word) ||
                  (!item->tight && mj_joins_tightly(previous, word));
}

/* A Chinese name in an English paragraph is a word like any other. */
static void
cut_spaceless(MjPieces *pieces, MjParagraph paragraph, size_t skip, size_t width)
{
    join_rows(pieces->joined, paragraph, skip);
    cut_joined(pieces, false);
    pieces->spaceless = mj_count_spaceless(mj_span_of_string(pieces->joined)) > pieces->count;
    for (size_t i = 0; i < pieces->count; i++)
        pieces->spaceless |=
            2 * (size_t)pieces->items[i].width > width && mj_count_spaceless(pieces->texts[i]) > 0;
    if (pieces->spaceless)
        cut_joined(pieces, true);
    for (size_t i = 1; i < pieces->count; i++)
        bind_piece(pieces, i);
}

/* Copies the words, and notes in `suspects` those that need a closer look without a branch. */
static size_t
copy_words(MjPieces *pieces, const MjWord *words)
{
    const size_t count = pieces->count;
    size_t found = 0;

    for (size_t i = 0; i < count; i++) {
        const MjWord *word = &words[i];

        pieces->texts[i] = word->text;
        pieces->items[i] = (MjItem){ .width = word->width };
        pieces->suspects[found] = (uint32_t)i;
        found += !word->is_inert;
    }
    return found;
}

void
mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, size_t skip, size_t width)
{
    const MjRow *last = &paragraph.block->rows[paragraph.end - 1];
    const size_t first_word = paragraph.block->rows[paragraph.first].first_word + skip;

    if (paragraph.block->has_spaceless) {
        cut_spaceless(pieces, paragraph, skip, width);
        return;
    }
    pieces->spaceless = false;
    resize(pieces, last->first_word + last->word_count - first_word);

    const size_t found = copy_words(pieces, &paragraph.block->words[first_word]);

    for (size_t i = 0; i < found; i++) {
        const size_t suspect = pieces->suspects[i];

        if (suspect > 0)
            bind_piece(pieces, suspect);
        if (suspect + 1 < pieces->count && clings_to_next(pieces->texts[suspect]))
            bind_piece(pieces, suspect + 1);
    }
}

/* Copying a fixed length is one instruction; copying the right length is a call. */
static char *
copy_text(char *to, MjSpan text, const char *readable_end)
{
    if (text.len <= OVERRUN && readable_end - text.data >= OVERRUN)
        memcpy(to, text.data, OVERRUN);
    else
        memcpy(to, text.data, text.len);
    return to + text.len;
}

static char *
write_gap(char *to, size_t width)
{
    if (width <= OVERRUN)
        memset(to, ' ', OVERRUN);
    else
        memset(to, ' ', width);
    return to + width;
}

void
mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding, GString *out)
{
    const MjSpan *texts = pieces->texts;
    const MjItem *items = pieces->items;
    const char *readable_end = mj_span_end(texts[pieces->count - 1]);
    const size_t gaps = end - start - 1;
    const MjSpread spread = mj_spread(padding, gaps);
    const size_t from = out->len;
    /* The pieces lie in order in one text, so they need no more than they span there. */
    const size_t most = (size_t)(mj_span_end(texts[end - 1]) - texts[start].data) + padding;
    char *p = g_string_set_size(out, from + most + OVERRUN)->str + from;

    p = copy_text(p, texts[start], readable_end);
    for (size_t i = start + 1; i < end; i++) {
        p = write_gap(p, mj_gap_width(spread, i - start - 1) - items[i].tight);
        p = copy_text(p, texts[i], readable_end);
    }
    g_string_truncate(out, (size_t)(p - out->str));
}
