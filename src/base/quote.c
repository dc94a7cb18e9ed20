#include "base/quote.h"

enum {
    MAX_INITIALS = 4,
    MAX_UNSPACED_INITIALS = 3,
    MAX_NAME_LETTERS = 12,
    MAX_RARE_MARK_BYTES = 64,
};

/* Whether REST, which follows a mark, leaves that standing apart from the words. */
static bool
stands_apart(MjSpan rest)
{
    return rest.len == 0 || mj_indent_length(rest) > 0 || mj_is_one_of(rest.data[0], ">|\r");
}

/* Whether REST, which follows a bar, is the `x|` of `|x|`. */
static bool
closes_bar(MjSpan rest)
{
    size_t len = 0;

    while (g_ascii_isgraph(mj_span_at(rest, len)) && rest.data[len] != '|')
        len++;
    return g_ascii_isalnum(mj_span_at(rest, 0)) && mj_span_at(rest, len) == '|';
}

/* `Robin`, but not the `mysql` or `DISKPART` of a prompt. */
static bool
is_plain_name(MjSpan letters)
{
    return letters.len <= MAX_NAME_LETTERS && g_ascii_isupper(letters.data[0]) &&
           g_ascii_islower(mj_span_last(letters));
}

/* `JD>Hello` and `Robin> Hello` are quotes, but `File>Open` and `n>0` are words. */
static bool
name_a_writer(MjSpan letters, MjSpan rest)
{
    if (stands_apart(rest))
        return letters.len <= MAX_INITIALS || is_plain_name(letters);
    return letters.len > 1 && letters.len <= MAX_UNSPACED_INITIALS &&
           g_ascii_isupper(letters.data[0]) && g_ascii_isupper(mj_span_last(letters)) &&
           !g_ascii_isdigit(rest.data[0]) && rest.data[0] != '=';
}

/* The length of the `JD>` or `Robin>` that TEXT starts with, or 0. */
static size_t
name_mark_length(MjSpan text)
{
    const MjSpan sign = mj_span_find(mj_span_head(text, MAX_NAME_LETTERS + 1), ">");
    const MjSpan name = mj_span_between(text.data, sign.data);

    return sign.len > 0 && mj_span_letters(name) == name.len &&
                   name_a_writer(name, mj_span_skip(text, name.len + 1))
               ? name.len + 1
               : 0;
}

size_t
mj_quote_mark_length(MjSpan text)
{
    const MjSpan rest = mj_span_skip(text, 1);

    switch (mj_span_at(text, 0)) {
    case '>':
        return 1;
    case '|':
        return !closes_bar(rest);
    case ':':
        return rest.len == 0 || mj_is_one_of(rest.data[0], " \t>\r");
    default:
        return name_mark_length(text);
    }
}

bool
mj_is_doubtful_quote(MjSpan quote, MjSpan indent, bool is_among_quotes)
{
    const char sign = mj_span_last(quote);
    size_t letters = 0;

    while (letters + 1 < quote.len && g_ascii_isalpha(quote.data[quote.len - letters - 2]))
        letters++;
    if (sign == '|')
        return indent.len == 0;
    return !is_among_quotes &&
           (letters > MAX_INITIALS || (sign == ':' && mj_span_count(quote, ':') == 1));
}

/* Letters of any script, as in `Jürgen`, `Анна`, `Jean-Luc` or `ROBIN`, but not `mysql`. */
static bool
could_be_name(MjSpan word)
{
    if (mj_span_letters(mj_span_head(word, MAX_INITIALS)) == word.len)
        return true;
    for (const char *p = word.data; p < mj_span_end(word); p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        const bool is_inside = p > word.data && p + 1 < mj_span_end(word);

        if (!g_unichar_isalpha(c) && !g_unichar_ismark(c) && !(is_inside && mj_is_one_of(*p, "-'")))
            return false;
    }
    return !g_ascii_islower(word.data[0]);
}

size_t
mj_lookalike_mark_length(MjSpan text)
{
    const MjSpan head = mj_span_head(text, MAX_RARE_MARK_BYTES);
    const size_t colons = mj_span_run(head, ":");

    if (mj_span_at(text, 0) == '|')
        return 1;
    if (colons > 0)
        return colons;

    const MjSpan sign = mj_span_find(head, ">");
    const MjSpan name = mj_span_between(text.data, sign.data);

    return sign.len > 0 && could_be_name(name) ? name.len + 1 : 0;
}

bool
mj_has_rare_mark(MjSpan text)
{
    const size_t len = mj_lookalike_mark_length(text);

    return len > 0 && stands_apart(mj_span_skip(text, len));
}

size_t
mj_indent_length(MjSpan text)
{
    MjSpan rest = text;

    while (mj_is_blank(mj_span_at(rest, 0)) || mj_span_starts(rest, MJ_NO_BREAK_SPACE))
        rest = mj_span_skip(rest, mj_is_blank(rest.data[0]) ? 1 : strlen(MJ_NO_BREAK_SPACE));
    return text.len - rest.len;
}

MjQuoted
mj_split_quote(MjSpan line)
{
    MjSpan text = mj_span_trim(mj_span_chomp(line));
    const char *quote_end = line.data;
    unsigned depth = 0;

    for (size_t mark = 0; (mark = mj_quote_mark_length(text)) > 0; depth++) {
        quote_end = text.data + mark;
        text = mj_span_trim(mj_span_skip(text, mark));
    }
    return (MjQuoted){ mj_span_between(line.data, quote_end),
                       mj_span_skip(text, mj_indent_length(text)), depth };
}

int64_t
mj_count_word_bytes(MjSpan text)
{
    int64_t count = 0;

    while (text.len > 0) {
        const MjSpan words = mj_split_quote(mj_span_take_line(&text)).text;

        count += (int64_t)(words.len - mj_span_count(words, ' ') - mj_span_count(words, '\t'));
    }
    return count;
}
