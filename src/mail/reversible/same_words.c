#include "mail/reversible/same_words.h"

#include "base/ascii.h"
#include "base/quote.h"
#include "mail/content.h"
#include "mail/encoding/choice.h"

enum { MAX_INITIALS = 4, NO_BREAK_SPACE = 0xA0, THAI = 0xE00, AFTER_LAO = 0xF00, SYMBOLS = 0x2000 };

/* Each text is boiled down to a list: its words, with one of these bytes between them. */
enum {
    SPACE = ' ',
    SPACE_OR_NOTHING = '\n', /* a line break in a script that has no spaces */
    QUOTE_MARKS = '\0',      /* before and after them, where they change */
};

/* The length of the quote mark that TEXT starts with, or 0. */
typedef size_t MarkRule(MjSpan text);

typedef struct {
    MarkRule *mark_length;
    GString *list;
    bool is_utf8;   /* else bytes in some unknown charset that holds ASCII */
    GString *marks; /* of the last word */
    char gap;       /* what has come since that word: nothing, SPACE or a line break */
    bool spaceless; /* its last character may be of a script without spaces */
} Lister;

/* Moves REST past its first character. */
static gunichar
take_character(const Lister *lister, MjSpan *rest)
{
    const char *start = rest->data;

    *rest = mj_span_skip(*rest, lister->is_utf8 ? (size_t)(g_utf8_next_char(start) - start) : 1);
    return lister->is_utf8 ? g_utf8_get_char(start) : (unsigned char)*start;
}

static bool
is_space(gunichar c)
{
    return c == '\t' || c == '\r' || c == ' ' || c == NO_BREAK_SPACE ||
           (c >= SYMBOLS && g_unichar_type(c) == G_UNICODE_SPACE_SEPARATOR);
}

static MjSpan
skip_spaces(const Lister *lister, MjSpan text)
{
    for (MjSpan ahead = text; ahead.len > 0 && is_space(take_character(lister, &ahead));)
        text = ahead;
    return text;
}

/* The first release took `File>Open` and `|x|` for quotes, and `Robin>` and `:` for words. */
static size_t
first_mark_length(MjSpan text)
{
    const size_t initials = mj_span_letters(text);
    const char sign = mj_span_at(text, initials);

    return initials <= MAX_INITIALS && (sign == '>' || (sign == '|' && initials == 0))
               ? initials + 1
               : 0;
}

/* Returns LINE without its quote marks, which are appended to MARKS unless that is NULL. */
static MjSpan
skip_marks(const Lister *lister, MjSpan line, GString *marks)
{
    for (;;) {
        line = skip_spaces(lister, line);

        const size_t len = lister->mark_length(line);

        if (len == 0)
            return line;
        if (marks != NULL)
            mj_span_append(marks, mj_span_head(line, len));
        line = mj_span_skip(line, len);
    }
}

static bool
is_quoted(const Lister *lister, MjSpan line)
{
    return skip_marks(lister, line, NULL).len < skip_spaces(lister, line).len;
}

static void
list_words(Lister *lister, MjSpan text)
{
    while (text.len > 0) {
        const char *start = text.data;
        const gunichar c = take_character(lister, &text);
        const bool spaceless =
            lister->is_utf8 ? c >= SYMBOLS || (c >= THAI && c < AFTER_LAO) : c > G_MAXINT8;

        if (is_space(c)) {
            lister->gap = lister->gap == '\n' ? '\n' : SPACE;
            continue;
        }
        if (lister->gap == '\n' && (spaceless || lister->spaceless))
            g_string_append_c(lister->list, SPACE_OR_NOTHING);
        else if (lister->gap != '\0')
            g_string_append_c(lister->list, SPACE);
        mj_span_append(lister->list, mj_span_between(start, text.data));
        lister->gap = '\0';
        lister->spaceless = spaceless;
    }
}

/* A line of quote marks alone is blank, unless it has initials: "OK>" could be a word. */
static void
list_line(Lister *lister, MjSpan line)
{
    g_autoptr(GString) marks = g_string_new(NULL);
    const MjSpan text = skip_marks(lister, line, marks);
    const bool is_blank = text.len == 0 && strspn(marks->str, ">|") == marks->len;

    lister->gap = lister->list->len > 0 ? '\n' : '\0';
    if (!is_blank && (text.len == 0 || !g_string_equal(marks, lister->marks))) {
        g_string_append_printf(lister->list, "%c%s%c", QUOTE_MARKS, marks->str, QUOTE_MARKS);
        g_string_assign(lister->marks, marks->str);
    }
    list_words(lister, text);
}

/* RFC 3676, 4.1: what follows the quote marks and the stuffed space. */
static MjSpan
flowed_content(MjSpan line)
{
    const MjSpan text = mj_span_skip(line, mj_span_run(line, ">"));

    return mj_span_skip(text, mj_span_at(text, 0) == ' ');
}

/* RFC 3676, 4.2. A line that is quoted in another way, such as "| text ", does not flow. */
static bool
flows_into(const Lister *lister, MjSpan line, MjSpan next)
{
    const MjSpan first = flowed_content(line);
    const MjSpan second = flowed_content(next);

    return mj_span_last(first) == ' ' && mj_span_run(line, ">") == mj_span_run(next, ">") &&
           mj_span_trim(first).len > 0 && mj_span_trim(second).len > 0 &&
           !mj_span_is(first, "-- ") && !mj_span_is(second, "-- ") && !is_quoted(lister, first);
}

static GString *
list_text(MjSpan text, const MjPart *part, bool is_utf8, MarkRule *rule)
{
    g_autoptr(GString) marks = g_string_new(NULL);
    g_autoptr(GString) joined = g_string_new(NULL);
    Lister lister = { rule, g_string_sized_new(text.len), is_utf8, marks, '\0', false };

    while (text.len > 0) {
        MjSpan line = mj_span_chomp(mj_span_take_line(&text));

        mj_span_append(g_string_truncate(joined, 0), line);
        while (part->flowed && flows_into(&lister, line, mj_span_chomp(mj_span_first_line(text)))) {
            line = mj_span_chomp(mj_span_take_line(&text));
            g_string_truncate(joined, joined->len - part->delsp);
            mj_span_append(joined, flowed_content(line));
        }
        list_line(&lister, mj_span_of_string(joined));
    }
    return lister.list;
}

static bool
is_gap(char byte)
{
    return byte == SPACE || byte == SPACE_OR_NOTHING;
}

/* SPACE_OR_NOTHING matches a SPACE in the other list, or is passed over. */
static bool
lists_match(MjSpan a, MjSpan b)
{
    while (a.len > 0 && b.len > 0) {
        if (a.data[0] == b.data[0] || (is_gap(a.data[0]) && is_gap(b.data[0]))) {
            a = mj_span_skip(a, 1);
            b = mj_span_skip(b, 1);
        } else if (a.data[0] == SPACE_OR_NOTHING) {
            a = mj_span_skip(a, 1);
        } else if (b.data[0] == SPACE_OR_NOTHING) {
            b = mj_span_skip(b, 1);
        } else {
            return false;
        }
    }
    return a.len == 0 && b.len == 0;
}

/* If the other text does not decode, both are compared as bytes. One that DECODES must then be
 * plain ASCII, which reads the same in either way. */
static bool
can_compare_bytes(MjSpan bytes, bool decodes)
{
    return decodes ? mj_ascii_length(bytes) == bytes.len : !mj_span_has_byte(bytes, '\0');
}

bool
mj_have_same_words(const MjPart *a, const MjPart *b)
{
    g_auto(MjContent) first = { 0 };
    g_auto(MjContent) second = { 0 };

    if (!mj_content_open(&first, a, NULL) || !mj_content_open(&second, b, NULL))
        return false;

    const bool a_decodes = mj_decode_if_certain(&first.decoded, first.bytes, a, NULL);
    const bool b_decodes = mj_decode_if_certain(&second.decoded, second.bytes, b, NULL);
    const bool is_utf8 = a_decodes && b_decodes;

    if (!is_utf8 &&
        !(can_compare_bytes(first.bytes, a_decodes) && can_compare_bytes(second.bytes, b_decodes)))
        return false;

    /* A rule that a release has set text by stays in this list for good. */
    MarkRule *const rules[] = { mj_quote_mark_length, first_mark_length };

    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++) {
        g_autoptr(GString) a_list =
            list_text(is_utf8 ? first.decoded.text : first.bytes, a, is_utf8, rules[i]);
        g_autoptr(GString) b_list =
            list_text(is_utf8 ? second.decoded.text : second.bytes, b, is_utf8, rules[i]);

        if (lists_match(mj_span_of_string(a_list), mj_span_of_string(b_list)))
            return true;
    }
    return false;
}
