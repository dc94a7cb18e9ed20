#include "text/tidy/numbers.h"

#include "text/tidy/edit.h"
#include "text/tidy/kind.h"
#include "text/tidy/link.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

enum { MIN_SENTENCE_WORDS = 3 };

/* These are trees, because a sender could make a hash table slow with targets that collide. */
typedef struct {
    GTree *used;  /* the marks of the text's own, such as "[1]" */
    GTree *marks; /* by target */
    size_t last_number;
    GPtrArray *entries;
} Numbering;

static int
compare_strings(const void *a, const void *b, G_GNUC_UNUSED void *unused)
{
    return strcmp(a, b);
}

/* `[2, 5]` uses two numbers. A colour code, which ends in `[1m`, uses none. */
static void
note_used_numbers(GTree *used, MjSpan text)
{
    while ((text = mj_span_find(text, "[")).len > 0) {
        text = mj_span_skip(text, 1);
        for (size_t digits; (digits = mj_span_digits(text)) > 0 &&
                            mj_is_one_of(mj_span_at(text, digits), "], -");) {
            g_tree_insert(used, g_strdup_printf("[%.*s]", (int)digits, text.data), NULL);
            text = mj_span_skip(text, digits);
            text = mj_span_skip(text, mj_span_run(text, ", -"));
        }
    }
}

static const char *
mark_for(Numbering *numbering, MjSpan link)
{
    g_autofree char *target = g_strndup(link.data, link.len);
    char *mark = g_tree_lookup(numbering->marks, target);

    if (mark != NULL)
        return mark;
    do {
        g_free(mark);
        mark = g_strdup_printf("[%zu]", ++numbering->last_number);
    } while (g_tree_lookup_extended(numbering->used, mark, NULL, NULL));
    g_ptr_array_add(numbering->entries, g_strconcat(mark, " ", target, NULL));
    g_tree_insert(numbering->marks, g_steal_pointer(&target), mark);
    return mark;
}

/* LINK, which lies in TEXT, with its brackets if it has any. */
static MjSpan
with_brackets(MjSpan text, MjSpan link)
{
    const bool has_brackets = link.data > text.data && mj_span_end(link) < mj_span_end(text) &&
                              mj_closer_of(link.data[-1]) != '\0' &&
                              mj_closer_of(link.data[-1]) == *mj_span_end(link);

    return has_brackets ? (MjSpan){ link.data - 1, link.len + 2 } : link;
}

static bool
ends_with_text(MjSpan before)
{
    return before.len > 0 && !g_unichar_isspace(mj_last_char(before)) &&
           !mj_is_one_of(mj_span_last(before), "(<[=");
}

static bool
is_sentence(const MjRow *row)
{
    return row != NULL && row->tally.plain >= MIN_SENTENCE_WORDS && mj_is_wording(row);
}

/* A link that is wider than this is too long for LINE. */
static size_t
room_in(const MjLine *line, size_t width)
{
    return width - MIN(mj_column_after(0, mj_line_lead(line)), width);
}

/* Writes the text of LINE to OUT. In a log, a glued link is only parted from its text. */
static void
number_line(Numbering *numbering, const MjLine *line, size_t width, GString *out)
{
    g_auto(MjBlock) block = { 0 };
    const MjRow *row = mj_read_alone(&block, line);
    const size_t room = is_sentence(row) ? room_in(line, width) : SIZE_MAX;
    const bool is_log = row != NULL && mj_is_log_line(row);

    for (MjSpan rest = line->text; rest.len > 0;) {
        const MjSpan link = mj_find_link(rest);
        const MjSpan whole = with_brackets(rest, link);
        const MjSpan before = mj_span_between(line->text.data, whole.data);
        const bool is_glued = whole.len > link.len && ends_with_text(before);
        const bool is_too_long =
            !ends_with_text(before) && mj_text_width(whole) > room && !mj_link_is_cut(line, link);

        mj_span_append(out, mj_span_between(rest.data, whole.data));
        rest = mj_span_between(mj_span_end(whole), mj_span_end(rest));
        if (is_glued)
            g_string_append_c(out, ' ');
        if ((is_glued && !is_log) || is_too_long)
            g_string_append(out, mark_for(numbering, link));
        else
            mj_span_append(out, whole);
        if (is_glued && g_unichar_isalnum(mj_first_char(rest)))
            g_string_append_c(out, ' ');
    }
}

/* Whether LINE ends in the middle of a sentence, with what may be the text of a link. */
static bool
ends_with_link_text(const MjLine *line)
{
    g_auto(MjBlock) block = { 0 };
    const MjRow *row = mj_read_alone(&block, line);

    return row != NULL && mj_is_wording(row) && !mj_row_is_closed(row) &&
           !(mj_row_last_word(row)->traits & (MJ_WORD_LINK | MJ_WORD_SYMBOL)) &&
           ends_with_text(line->text);
}

/* Gmail starts a new line for a long `<link>`. Glued to its text again, that gets a number. */
static const MjLine *
glue_link_below(GString *text, const MjLine *first, void *state)
{
    const size_t *width = state;
    const MjLine *below = first + 1;

    if (mj_span_at(below->text, 0) != '<' || !mj_can_join_below(first))
        return first;

    const MjSpan link = with_brackets(below->text, mj_find_link(below->text));

    if (link.data != below->text.data || mj_text_width(link) <= room_in(below, *width) ||
        !ends_with_link_text(first))
        return first;
    mj_span_append(text, below->text);
    return below;
}

GPtrArray *
mj_number_links(MjLines *lines, size_t width)
{
    g_autoptr(GTree) used = g_tree_new_full(compare_strings, NULL, g_free, NULL);
    g_autoptr(GTree) marks = g_tree_new_full(compare_strings, NULL, g_free, g_free);
    g_autoptr(GString) text = g_string_new(NULL);
    Numbering numbering = { used, marks, .entries = g_ptr_array_new_with_free_func(g_free) };

    mj_join_lines(lines, glue_link_below, &width);
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++)
        note_used_numbers(used, line->text);
    for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (mj_is_verbatim(line) || mj_find_link(line->text).len == 0)
            continue;
        number_line(&numbering, line, width, g_string_truncate(text, 0));
        /* If this is refused, the line keeps its links, and the list merely repeats them. */
        mj_reword_line(lines, line, mj_span_of_string(text));
    }
    return numbering.entries;
}

void
mj_list_links(MjLines *lines, const GPtrArray *entries, const MjStyle *style)
{
    if (entries->len == 0)
        return;

    g_autoptr(GString) list = g_string_new(NULL);
    const char *ending = style->crlf ? "\r\n" : "\n";
    size_t count = lines->count;

    while (lines->all[count - 1].text.len == 0 && lines->all[count - 1].depth == 0)
        count--;

    const MjLine last = lines->all[count - 1];

    /* A quoted blank line gives way to the one above the list. */
    if (last.text.len > 0 || mj_quote_has_letters(&last)) {
        mj_span_append(list, last.whole);
        g_string_append(list, mj_line_ending(&last).len == 0 ? ending : "");
    }
    g_string_append(list, ending);
    /* Without a title, the list would pass for more of a signature, or for an answer to a quote. */
    if (last.depth > 0 || last.region != MJ_REGION_NONE)
        g_string_append(g_string_append(list, "Links:"), ending);
    for (guint i = 0; i < entries->len; i++)
        g_string_append(g_string_append(list, g_ptr_array_index(entries, i)), ending);
    for (size_t i = count; i < lines->count; i++)
        mj_span_append(list, lines->all[i].whole);
    mj_lines_truncate(lines, count - 1);
    mj_lines_add_text(lines, mj_span_of_string(list), last.source);
}
