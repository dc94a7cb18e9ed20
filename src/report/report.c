#include "report/report.h"

#include "text/unicode.h"

MjReport
mj_report_on_part(const MjReport *report, size_t index, size_t count)
{
    MjReport on_part = *report;

    on_part.part_number = count > 1 ? index + 1 : 0;
    return on_part;
}

/* The embeddings, overrides and isolates of UAX #9, with which text can reorder what follows it.
 * The plain marks, which Hebrew and Arabic need, have no more effect than a letter. */
static bool
overrides_direction(gunichar c)
{
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

static bool
is_printable(gunichar c)
{
    return g_unichar_validate(c) && (c == '\t' || !g_unichar_iscntrl(c)) && !overrides_direction(c);
}

void
mj_append_printable(GString *out, MjSpan text)
{
    while (text.len > 0) {
        const gunichar c = g_utf8_get_char_validated(text.data, (gssize)text.len);

        if (is_printable(c)) {
            g_string_append_unichar(out, c);
            text = mj_without_first_char(text);
        } else {
            g_string_append_printf(out, "\\x%02X", (unsigned char)text.data[0]);
            text = mj_span_skip(text, 1);
        }
    }
}

void
mj_append_printable_aligned(GString *out, MjSpan text)
{
    for (; text.len > 0; text = mj_without_first_char(text)) {
        const gunichar c = mj_first_char(text);

        if (!overrides_direction(c))
            g_string_append_unichar(out, is_printable(c) ? c : '?');
    }
}

void
mj_report_line(const MjReport *report, MjTint tint, const char *label, MjSpan text)
{
    static const char *const codes[] = {
        [MJ_TINT_BOLD] = "\x1B[1m",
        [MJ_TINT_RED] = "\x1B[31m",
        [MJ_TINT_GREEN] = "\x1B[32m",
        [MJ_TINT_CYAN] = "\x1B[36m",
    };
    const bool tinted = report->colour && tint != MJ_TINT_NONE;

    if (tinted)
        g_string_append(report->out, codes[tint]);
    g_string_append(report->out, label);
    mj_append_printable(report->out, text);
    g_string_append(report->out, tinted ? "\x1B[0m\n" : "\n");
}

char *
mj_report_title(const MjReport *report)
{
    if (report->part_number == 0)
        return g_strdup(report->name);
    return g_strdup_printf("%s, part %zu", report->name, report->part_number);
}
