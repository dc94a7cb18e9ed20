/* The oracle for --tidy. It knows nothing of links, and asks only that all that the text names is
 * still named in the view. */
#include "base/bounds.h"
#include "fuzz/targets.h"
#include "text/text.h"

/* Takes out what the view may lack: schemes, pictures' names, and a Safelink but for the host of
 * its target. Each pattern matches at least as much as the program drops. */
static char *
without_droppable(const char *text)
{
    static const char *const patterns[] = {
        "\\[cid:.*\\]",
        ("https://[a-z0-9.-]*\\.safelinks\\.protection\\.outlook\\.com"
         "(?:/\\?url=https?%3a%2f%2f([a-z0-9.]*))?[^ \\t\\n<>]*"),
        "[a-z0-9.]*\\.safelinks\\.[a-z.]*",
        "https?://|ftp://|mailto:|tel:|cid:",
    };
    char *rest = g_strdup(text);

    for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
        g_autoptr(GRegex) regex =
            g_regex_new(patterns[i], G_REGEX_RAW | G_REGEX_CASELESS | G_REGEX_NEWLINE_LF, 0, NULL);
        g_autofree char *before = rest;

        rest = g_regex_replace(regex, before, -1, 0, " \\1 ", 0, NULL);
    }
    return rest;
}

/* A name is a run of letters, digits, dots and slashes, so a target counts as more than its
 * words. */
static void
assert_names_show(const char *text, const char *view)
{
    g_autofree char *needed = without_droppable(text);

    g_strcanon(needed, G_CSET_a_2_z G_CSET_DIGITS "./", ' ');

    g_auto(GStrv) names = g_strsplit(needed, " ", -1);

    for (char **name = names; *name != NULL; name++) {
        /* A stop may end the sentence, and a final slash says nothing. */
        for (size_t len = strlen(*name); len > 0 && mj_is_one_of((*name)[len - 1], "./"); len--)
            (*name)[len - 1] = '\0';
        g_assert_cmpstr(strstr(view, *name) != NULL ? *name : "(lost)", ==, *name);
    }
}

/* Line ends may be added, and tabs may be repeated in a margin. */
static size_t
count_control_codes(const char *text)
{
    size_t count = 0;

    for (; *text != '\0'; text = g_utf8_next_char(text))
        count += g_unichar_iscntrl(g_utf8_get_char(text)) && !mj_is_one_of(*text, "\t\r\n");
    return count;
}

void
fuzz_tidy(MjSpan input)
{
    static const size_t widths[] = { 80, 50, 30, 9 };
    const MjStyle style = {
        .width = widths[input.len % G_N_ELEMENTS(widths)],
        .shape = input.len % 3 == 0 ? MJ_SHAPE_RAGGED : MJ_SHAPE_JUSTIFIED,
        .max_gap = 4,
        .mend = input.len % 5 != 0,
        .tidy = true,
        .is_shown = true,
        .is_only_shown = true,
    };
    g_auto(MjSetText) set = { 0 };
    g_autoptr(GError) error = NULL;

    if (input.len == 0 || !g_utf8_validate_len(input.data, input.len, NULL))
        return;
    if (!mj_set_text(&set, input, MJ_FORMAT_BARE, &style, &error)) {
        g_assert_error(error, MJ_ERROR, MJ_ERROR_LIMIT);
        return;
    }
    if (set.result == NULL)
        return;

    g_autofree char *text = g_ascii_strdown(input.data, (gssize)input.len);
    g_autofree char *view = g_ascii_strdown(set.result->str, (gssize)set.result->len);

    g_assert_true(set.result->len > 0 && g_utf8_validate_len(view, set.result->len, NULL));
    g_assert_cmpuint(set.result->len, <=, MJ_MAX_GROWTH * input.len + MJ_MAX_LINE_BYTES);
    g_assert_cmpuint(count_control_codes(view), ==, count_control_codes(text));
    assert_names_show(text, view);
}
