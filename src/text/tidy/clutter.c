#include "text/tidy/clutter.h"

#include "text/tidy/edit.h"
#include "text/tidy/link.h"
#include "text/tidy/verbatim.h"
#include "text/unicode.h"

/* Takes OUT back to LEN bytes and past the blanks before those, so that REST can follow. */
static void
cut_back(GString *out, size_t len, MjSpan rest)
{
    while (len > 0 && mj_is_blank(out->str[len - 1]))
        len--;
    g_string_truncate(out, len);
    if (len > 0 && g_unichar_isalnum(mj_first_char(rest)))
        g_string_append_c(out, ' ');
}

/* OUT ends with a `mailto:` link, whose bracket stands at START. */
static void
leave_bare_address(GString *out, size_t start)
{
    const bool is_glued = start > 0 && !mj_is_one_of(out->str[start - 1], " \t(<[");

    out->str[start] = '<';
    out->str[out->len - 1] = '>';
    g_string_erase(out, (gssize)start + 1, (gssize)strlen(MJ_MAILTO));
    if (is_glued)
        g_string_insert_c(out, (gssize)start, ' ');
}

/* OUT ends with a closing bracket, an opening one stands at START, and REST is still to come.
 * Returns whether the brackets are gone, with what they held. */
static bool
tidy_brackets(GString *out, size_t start, MjSpan rest)
{
    const MjSpan before = { out->str, start };
    const MjSpan target = mj_bracketed(mj_span_skip(mj_span_of_string(out), start));
    const MjTargetKind kind = mj_target_kind(target);

    /* In Markdown, `[…](…)` has its text first. */
    if (kind == MJ_TARGET_NONE || mj_span_end(target) != &out->str[out->len - 1] ||
        (out->str[start] == '[' && mj_span_at(rest, 0) == '('))
        return false;
    if (kind == MJ_TARGET_PICTURE ? out->str[start] == '[' : mj_repeats_text(before, target)) {
        cut_back(out, start, rest);
        return true;
    }
    if (kind == MJ_TARGET_MAILTO)
        leave_bare_address(out, start);
    return false;
}

/* Each reply wraps a link in another, `<mailto:a@b<mailto:a@b>>`, so the innermost goes first. */
static void
tidy_text(MjSpan text, GString *out)
{
    g_autoptr(GArray) openers = g_array_new(FALSE, FALSE, sizeof(size_t));

    while (text.len > 0) {
        const char byte = text.data[0];
        const size_t place = out->len;

        g_string_append_c(out, byte);
        text = mj_span_skip(text, 1);
        if (mj_closer_of(byte) != '\0') {
            g_array_append_val(openers, place);
        } else if (mj_is_one_of(byte, ">]") && openers->len > 0) {
            const guint last = openers->len - 1;
            const bool is_gone = tidy_brackets(out, g_array_index(openers, size_t, last), text);

            /* A target holds no brackets, so if these stay, those around them are no link. */
            g_array_set_size(openers, is_gone ? last : 0);
        }
    }
}

void
mj_remove_clutter(MjLines *lines)
{
    g_autoptr(GString) tidied = g_string_new(NULL);
    size_t count = 0;

    for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (!mj_is_verbatim(line) && line->text.len > 0) {
            tidy_text(line->text, g_string_truncate(tidied, 0));

            const MjSpan text = mj_span_trim(mj_span_of_string(tidied));

            if (text.len == 0 && count > 0 && !mj_quote_has_letters(line))
                continue;
            mj_reword_line(lines, line, text);
        }
        lines->all[count++] = *line;
    }
    mj_lines_truncate(lines, count);
}
