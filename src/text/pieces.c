#include "text/pieces.h"

#include "text/syntax.h"
#include "text/unicode.h"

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
}

void
mj_pieces_cut(MjPieces *pieces, MjParagraph paragraph, size_t skip, size_t width)
{
    const MjRow *last = &paragraph.block->rows[paragraph.end - 1];
    const size_t first_word = paragraph.block->rows[paragraph.first].first_word + skip;
    const size_t count = last->first_word + last->word_count - first_word;
    const MjWord *words = &paragraph.block->words[first_word];

    if (paragraph.block->has_spaceless) {
        cut_spaceless(pieces, paragraph, skip, width);
        return;
    }
    pieces->spaceless = false;
    resize(pieces, count);
    for (size_t i = 0; i < count; i++) {
        pieces->texts[i] = words[i].text;
        pieces->items[i] = (MjItem){ .width = words[i].width };
    }
}

/* French sets a space before these, and after the opening guillemet. */
static bool
clings_to_previous(MjSpan previous, MjSpan word)
{
    return mj_span_run(word, "?!:;,.") == word.len || mj_span_starts(word, "»") ||
           mj_span_is(previous, "«");
}

void
mj_pieces_bind(MjPieces *pieces)
{
    const size_t count = pieces->count;

    for (size_t i = 1; i < count; i++) {
        const MjSpan previous = pieces->texts[i - 1];
        const MjSpan word = pieces->texts[i];
        const MjSpan next = i + 1 < count ? pieces->texts[i + 1] : mj_span_head(word, 0);
        MjItem *item = &pieces->items[i];

        /* A break between two ideographs would be read back as no space. */
        item->bound = mj_makes_syntax(word, next) || clings_to_previous(previous, word) ||
                      (!item->tight && mj_joins_tightly(previous, word));
    }
}

void
mj_pieces_write(const MjPieces *pieces, size_t start, size_t end, size_t padding, GString *out)
{
    const size_t gaps = end - start - 1;
    const size_t from = out->len;
    size_t bytes = padding;

    for (size_t i = start; i < end; i++)
        bytes += pieces->texts[i].len + (i > start && !pieces->items[i].tight);
    g_string_set_size(out, from + bytes);

    char *p = memset(out->str + from, ' ', bytes);

    for (size_t i = start; i < end; i++) {
        const MjSpan text = pieces->texts[i];

        if (i > start && !pieces->items[i].tight)
            p += mj_gap_width(padding, gaps, i - start - 1);
        p = mempcpy(p, text.data, text.len);
    }
}
