#include "report/report.h"

MjReport
mj_report_on_part(const MjReport *report, size_t index, size_t count)
{
    MjReport on_part = *report;

    on_part.part_number = count > 1 ? index + 1 : 0;
    return on_part;
}

void
mj_append_printable(GString *out, MjSpan text)
{
    while (text.len > 0) {
        const gunichar c = g_utf8_get_char_validated(text.data, (gssize)text.len);
        const bool printable = g_unichar_validate(c) && (c == '\t' || !g_unichar_iscntrl(c));
        const size_t len = printable ? (size_t)(g_utf8_next_char(text.data) - text.data) : 1;

        if (printable)
            mj_span_append(out, mj_span_head(text, len));
        else
            g_string_append_printf(out, "\\x%02X", (unsigned char)text.data[0]);
        text = mj_span_skip(text, len);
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
