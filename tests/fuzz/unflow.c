#include "fuzz/unflow.h"

#include "support/promises.h"

/* Spelt out here, so that the product's own reading of an indent is put to the test. */
static const char *
past_indent(const char *text)
{
    while (g_str_has_prefix(text += strspn(text, " \t"), "\u00A0"))
        text += strlen("\u00A0");
    return text;
}

/* What follows the quote marks and the stuffed space. */
static const char *
content_of(const char *line)
{
    line += strspn(line, ">");
    return line + (*line == ' ');
}

static bool
takes_part(const char *line)
{
    const char *content = content_of(line);

    return content[strspn(content, " \t")] != '\0' && strcmp(content, "-- ") != 0;
}

static bool
has_further_quote(const char *line)
{
    const char *text = content_of(line) + strspn(content_of(line), " \t");

    return quote_mark_length(text, text + strlen(text)) > 0;
}

static bool
flows(const char *line, const char *next)
{
    return next != NULL && g_str_has_suffix(line, " ") && strspn(line, ">") == strspn(next, ">") &&
           takes_part(line) && takes_part(next) && !has_further_quote(line);
}

GString *
unflow(MjSpan text, const MjPart *part)
{
    g_autoptr(GString) copy = g_string_new_len(text.data, (gssize)text.len);

    if (!part->flowed)
        return g_steal_pointer(&copy);
    g_string_replace(copy, "\r\n", "\n", 0);

    g_auto(GStrv) lines = g_strsplit(copy->str, "\n", -1);
    GString *out = g_string_new(NULL);

    for (size_t i = 0; lines[i] != NULL; i++) {
        const bool goes_on = i > 0 && flows(lines[i - 1], lines[i]);
        const char *words = goes_on ? content_of(lines[i]) : lines[i];

        if (goes_on && g_str_has_suffix(out->str, " "))
            words = past_indent(words);
        g_string_append(out, words);
        if (flows(lines[i], lines[i + 1]))
            g_string_truncate(out, out->len - part->delsp);
        else
            g_string_append_c(out, '\n');
    }
    return out;
}
