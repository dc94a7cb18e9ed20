#include "support/promises.h"

/* Moves P past blanks and quote marks, and counts the marks. */
static size_t
skip_quotes(const char **p, const char *end)
{
    for (size_t depth = 0;; depth++) {
        while (*p < end && (**p == ' ' || **p == '\t'))
            (*p)++;

        const char *mark = *p;

        while (mark < end && mark - *p < 4 && g_ascii_isalpha(*mark))
            mark++;
        if (mark == end || !(*mark == '>' || (*mark == '|' && mark == *p)))
            return depth;
        *p = mark + 1;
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
            if (!is_gap && after_gap && !(*p & words->str[words->len - 1] & 0x80))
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
