#include "text/flowed.h"

#include "base/line.h"
#include "base/unicode.h"
#include "text/read/syntax.h"

/* A command is more use whole, even if it is somewhat too wide. */
enum { WIDEST_COMMAND = 100 };

typedef struct {
    size_t depth;
    MjSpan lead; /* the quote marks and the stuffed space */
    MjSpan content;
    MjSpan ending;
} FlowedLine;

static FlowedLine
take_line(MjSpan *rest)
{
    const MjSpan whole = mj_span_take_line(rest);
    const MjSpan bare = mj_span_chomp(whole);
    const size_t depth = mj_span_run(bare, ">");
    const size_t lead = depth + (mj_span_at(bare, depth) == ' ');

    return (FlowedLine){ depth, mj_span_head(bare, lead), mj_span_skip(bare, lead),
                         mj_span_skip(whole, bare.len) };
}

/* Without its space, such a line would be a quote, a signature separator or the next message. */
static bool
needs_stuffing(MjSpan content)
{
    return mj_span_at(content, 0) == '>' || mj_span_starts(content, "From ") ||
           mj_span_is(mj_span_trim(content), "--");
}

/* 4.3 and 4.5: neither a signature separator nor a change of depth is flowed over. Careless
 * senders also leave a space before a blank line, or after a quote that is not spelt `>>`. */
static bool
flows_into(const FlowedLine *line, const FlowedLine *next)
{
    return mj_span_last(line->content) == ' ' && next->depth == line->depth &&
           mj_span_trim(line->content).len > 0 && mj_span_trim(next->content).len > 0 &&
           !mj_span_is(line->content, "-- ") && !mj_span_is(next->content, "-- ") &&
           mj_quote_mark_length(mj_span_trim(line->content)) == 0;
}

bool
mj_has_soft_break(MjSpan text)
{
    const FlowedLine line = take_line(&text);
    const FlowedLine next = take_line(&text);

    return flows_into(&line, &next);
}

typedef struct {
    bool delsp, stays_flowed;
    GString *joined, *folded; /* the paragraph on one line, and with its breaks */
} Unflower;

static void
append_to_both(const Unflower *unflower, MjSpan text)
{
    mj_span_append(unflower->joined, text);
    mj_span_append(unflower->folded, text);
}

/* A break can stay where it stands for a space, and where no line then starts with syntax. */
static bool
can_fold(MjSpan above, MjSpan below)
{
    MjWord word = { 0 };

    below = mj_span_skip(below, mj_indent_length(below));
    mj_words_read(&word, mj_span_first_word(below), 0, false);
    return mj_span_last(above) == ' ' && mj_span_last(mj_span_trim(above)) != '\r' &&
           !mj_joins_tightly(mj_span_trim(above), below) && !mj_span_is(word.text, "From") &&
           !mj_shows_as_quote(below) &&
           (word.traits & MJ_WORD_OPTION || !mj_is_markup(word.text, mj_span_of("-")));
}

/* Some mailers indent the lines of a paragraph, and flow them too. */
static void
join_line(const Unflower *unflower, const FlowedLine *above, const FlowedLine *line)
{
    const MjSpan joined = mj_span_of_string(unflower->joined);
    const size_t indent = mj_span_last(joined) == ' ' ? mj_indent_length(line->content) : 0;

    if (can_fold(joined, line->content)) {
        if (!unflower->stays_flowed)
            g_string_truncate(
                unflower->folded,
                (size_t)(mj_span_end(mj_span_trim(mj_span_of_string(unflower->folded))) -
                         unflower->folded->str));
        mj_span_append(unflower->folded, above->ending);
        if (line->depth > 0 || unflower->stays_flowed)
            mj_span_append(unflower->folded, line->lead);
        mj_span_append(unflower->folded, mj_span_head(line->content, indent));
    }
    append_to_both(unflower, mj_span_skip(line->content, indent));
}

/* Reads the paragraph at the start of REST, and returns its last line end. */
static MjSpan
unflow_paragraph(const Unflower *unflower, MjSpan *rest)
{
    FlowedLine line = take_line(rest);
    const bool was_stuffed = line.depth == 0 && line.lead.len > 0 && !unflower->stays_flowed;

    g_string_truncate(unflower->joined, 0);
    g_string_truncate(unflower->folded, 0);
    if (!was_stuffed)
        append_to_both(unflower, line.lead);
    append_to_both(unflower, line.content);
    for (MjSpan ahead = *rest;; *rest = ahead) {
        const FlowedLine next = take_line(&ahead);

        if (!flows_into(&line, &next))
            break;
        g_string_truncate(unflower->joined, unflower->joined->len - unflower->delsp);
        g_string_truncate(unflower->folded, unflower->folded->len - unflower->delsp);
        join_line(unflower, &line, &next);
        line = next;
    }
    if (was_stuffed && needs_stuffing(mj_span_of_string(unflower->joined))) {
        g_string_prepend_c(unflower->joined, ' ');
        g_string_prepend_c(unflower->folded, ' ');
    }
    return line.ending;
}

static bool
is_worth_folding(MjSpan joined, const MjStyle *style)
{
    const size_t width = mj_text_width(joined);
    const bool ends_sentence = mj_is_one_of(mj_span_last(mj_span_trim(joined)), ".?!");

    return (style->keep_quotes && mj_span_at(joined, 0) == '>') ||
           width > (ends_sentence || style->is_shown ? style->width
                                                     : MAX(style->width, WIDEST_COMMAND));
}

/* Final spaces are left out, since a kept line may lose them. */
static char *
key_of(MjSpan line)
{
    return g_strchomp(g_strndup(line.data, line.len));
}

/* Space-stuffing (4.4). */
static GString *
stuff(MjSpan text, bool indents)
{
    GString *out = g_string_sized_new(text.len);

    while (text.len > 0) {
        const MjSpan line = mj_span_take_line(&text);

        if ((indents && line.data[0] == ' ') || mj_span_starts(line, "From "))
            g_string_append_c(out, ' ');
        mj_span_append(out, line);
    }
    return out;
}

static MjUnflowed
join_paragraphs(MjSpan text, MjSource source, const MjStyle *style)
{
    g_autoptr(GString) joined = g_string_new(NULL);
    g_autoptr(GString) folded = g_string_new(NULL);
    const Unflower unflower = { source == MJ_SOURCE_FLOWED_DELSP, style->shape == MJ_SHAPE_FLOWED,
                                joined, folded };
    MjUnflowed unflowed = { .text = g_string_sized_new(text.len) };

    unflowed.folds = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    while (text.len > 0) {
        const bool is_joined = mj_has_soft_break(text);
        const MjSpan ending = unflow_paragraph(&unflower, &text);
        MjSpan line = mj_span_of_string(joined);

        mj_span_append(unflowed.text, line);
        mj_span_append(unflowed.text, ending);
        unflowed.is_better |= is_joined;
        if (is_joined && is_worth_folding(line, style))
            g_hash_table_insert(unflowed.folds, key_of(line), key_of(mj_span_of_string(folded)));
        if (is_joined && mj_quote_mark_length(mj_span_trim(take_line(&line).content)) > 0)
            unflowed.makes_quote = true;
    }
    unflowed.is_better &= g_hash_table_size(unflowed.folds) == 0;
    return unflowed;
}

MjUnflowed
mj_unflow(MjSpan text, MjSource source, const MjStyle *style)
{
    /* A mailer stuffs a draft when it sends it. */
    const bool stuffs = style->shape == MJ_SHAPE_FLOWED && !style->is_draft;

    if (mj_source_is_flowed(source))
        return join_paragraphs(text, source, style);
    return (MjUnflowed){ .text = stuffs ? stuff(text, source == MJ_SOURCE_FIXED) : NULL };
}

void
mj_unflowed_clear(MjUnflowed *unflowed)
{
    mj_string_clear(&unflowed->text);
    g_clear_pointer(&unflowed->folds, g_hash_table_unref);
}

GString *
mj_refold(MjSpan text, const MjUnflowed *unflowed)
{
    g_autoptr(GString) out = g_string_new(NULL);
    bool found = false;

    while (text.len > 0 && unflowed->folds != NULL && g_hash_table_size(unflowed->folds) > 0) {
        const MjSpan line = mj_span_take_line(&text);
        g_autofree char *key = key_of(line);
        const char *folded = g_hash_table_lookup(unflowed->folds, key);

        found |= folded != NULL;
        g_string_append(out, folded != NULL ? folded : key);
        mj_span_append(out, mj_span_skip(line, strlen(key)));
    }
    return found ? g_steal_pointer(&out) : NULL;
}
