#include "report/explain.h"

#include "text/rewrite.h"

enum { REASON_COLUMNS = 15 };

static void
write_heading(const MjReport *report, const char *fate, const char *cause)
{
    g_autofree char *title = mj_report_title(report);
    g_autoptr(GString) heading = g_string_new(title);

    if (report->part_type != NULL)
        g_string_append_printf(heading, " (%s)", report->part_type);
    g_string_append_printf(heading, "%s%s", fate, cause);
    mj_report_line(report, MJ_TINT_BOLD, "", mj_span_of_string(heading));
}

void
mj_explain_part(const MjReport *report, MjPartRole role)
{
    static const char *const causes[] = {
        [MJ_PART_TEXT] = "it is empty",
        [MJ_PART_NOT_TEXT] = "it is not plain text",
        [MJ_PART_ATTACHED] = "it is an attachment",
        [MJ_PART_SEALED] = "it is signed, encrypted or a report",
        [MJ_PART_PATCH] = "the subject announces a patch",
        [MJ_PART_FLOWED] = "it is flowed, and --flowed is keep",
        [MJ_PART_BROKEN] = "it is broken",
    };

    if (role == MJ_PART_CONTAINER)
        write_heading(report, "", "");
    else
        write_heading(report, ": left whole: ", causes[role]);
}

void
mj_explain_failure(const MjReport *report, const GError *failure)
{
    write_heading(report, ": passed over: ", failure->message);
}

void
mj_explain_text(const MjReport *report, const GArray *verdicts)
{
    write_heading(report, "", "");
    for (size_t i = 0; i < verdicts->len; i++) {
        const MjVerdict *verdict = &g_array_index(verdicts, MjVerdict, i);
        const bool is_set = verdict->is_set;
        g_autofree char *label = g_strdup_printf("  %s  %-*s |", is_set ? "set " : "keep",
                                                 REASON_COLUMNS, verdict->reason);

        for (MjSpan rest = verdict->lines; rest.len > 0;)
            mj_report_line(report, is_set ? MJ_TINT_GREEN : MJ_TINT_NONE, label,
                           mj_span_chomp(mj_span_take_line(&rest)));
    }
}
