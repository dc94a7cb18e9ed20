#include "support/promises.h"

static size_t
indent_length(const char *p, const char *end)
{
    if (end - p >= 2 && memcmp(p, "\u00A0", 2) == 0)
        return 2;
    return p < end && (*p == ' ' || *p == '\t');
}

static bool
is_spaceless(gunichar c)
{
    return c > 0xAD && c <= 0x10FFFF &&
           (g_unichar_ispunct(c) || g_unichar_get_script(c) == G_UNICODE_SCRIPT_KATAKANA ||
            (g_unichar_iswide(c) && g_unichar_get_script(c) != G_UNICODE_SCRIPT_HANGUL));
}

/* Ideographs, kana and their marks, also beside ASCII, or Thai and its kin after a zero-width
 * space. */
static bool
may_lack_gap(const GString *words, const char *next, const char *end)
{
    const char *tail = g_utf8_find_prev_char(words->str, words->str + words->len);
    const gunichar left = g_utf8_get_char_validated(tail, -1);
    const gunichar right = g_utf8_get_char_validated(next, end - next);

    if (MIN(left, right) < 0x80)
        return left == 0x200B || (MAX(left, right) >= 0x2E80 && is_spaceless(MAX(left, right)));
    return left == 0x200B || (is_spaceless(left) && is_spaceless(right));
}

static void *
compile_quote_mark(G_GNUC_UNUSED void *unused)
{
    return g_regex_new(">|\\|(?![A-Za-z0-9][!-{}~]*\\|)|:(?=[ \\t>\\r\\n]|\\z)|"
                       "([A-Za-z]{1,4}|[A-Z][A-Za-z]{0,10}[a-z])>(?=[ \\t>|\\r\\n]|\\xC2\\xA0|\\z)|"
                       "[A-Z][A-Za-z]?[A-Z]>(?![0-9=])",
                       G_REGEX_RAW | G_REGEX_ANCHORED, 0, NULL);
}

size_t
quote_mark_length(const char *text, const char *end)
{
    static GOnce once = G_ONCE_INIT;
    g_autoptr(GMatchInfo) match = NULL;
    int length = 0;

    if (g_regex_match_full(g_once(&once, compile_quote_mark, NULL), text, end - text, 0, 0, &match,
                           NULL))
        g_match_info_fetch_pos(match, 0, NULL, &length);
    return length;
}

/* Moves P past blanks and quote marks, and counts the marks. */
static size_t
skip_quotes(const char **p, const char *end)
{
    for (size_t depth = 0;; depth++) {
        for (size_t len; (len = indent_length(*p, end)) > 0;)
            *p += len;

        const size_t mark = quote_mark_length(*p, end);

        if (mark == 0)
            return depth;
        *p += mark;
    }
}

/* The words with single spaces, and the depth wherever it changes. */
static GString *
list_words(MjSpan text)
{
    GString *words = g_string_new(" ");
    const char *end = text.data + text.len;
    size_t listed_depth = 0;

    for (const char *p = text.data; p < end; p += p < end) {
        const size_t depth = skip_quotes(&p, end);

        for (bool after_gap = true; p < end && *p != '\n'; p++) {
            const bool is_gap = *p == ' ' || *p == '\t' || *p == '\r';

            if (!is_gap && depth != listed_depth)
                g_string_append_printf(words, "\n%zu", listed_depth = depth);
            if (!is_gap && after_gap && !may_lack_gap(words, p, end))
                g_string_append_c(words, ' ');
            if (!is_gap)
                g_string_append_c(words, *p);
            after_gap = is_gap;
        }
    }
    return words;
}

bool
has_same_words(MjSpan before, MjSpan after)
{
    g_autoptr(GString) old = list_words(before);
    g_autoptr(GString) new = list_words(after);

    return g_string_equal(old, new);
}

/* For each byte of a word: the byte, and its quote depth. */
static GArray *
list_bytes(MjSpan text)
{
    GArray *bytes = g_array_new(FALSE, FALSE, sizeof(size_t));
    const char *end = text.data + text.len;

    for (const char *p = text.data; p < end; p += p < end) {
        for (const size_t depth = skip_quotes(&p, end); p < end && *p != '\n'; p++) {
            if (*p != ' ' && *p != '\t' && *p != '\r')
                g_array_append_vals(bytes, (size_t[]){ (unsigned char)*p, depth }, 2);
        }
    }
    return bytes;
}

bool
words_only_rise(MjSpan before, MjSpan after)
{
    g_autoptr(GArray) old = list_bytes(before);
    g_autoptr(GArray) new = list_bytes(after);
    bool holds = old->len == new->len;

    for (size_t i = 0; holds && i < old->len; i += 2)
        holds = g_array_index(old, size_t, i) == g_array_index(new, size_t, i) &&
                g_array_index(old, size_t, i + 1) <= g_array_index(new, size_t, i + 1);
    return holds;
}
