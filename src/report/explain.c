#include "report/explain.h"

enum { REASON_COLUMNS = 15 };

/* "NAME, part 2 (TYPE): FATE: CAUSE", less each of the three that is NULL. */
static void
write_heading(const MjReport *report, const char *type, const char *fate, const char *cause)
{
    g_autofree char *title = mj_report_title(report);
    g_autoptr(GString) heading = g_string_new(title);

    if (type != NULL)
        g_string_append_printf(heading, " (%s)", type);
    if (fate != NULL)
        g_string_append_printf(heading, ": %s", fate);
    if (cause != NULL)
        g_string_append_printf(heading, ": %s", cause);
    mj_report_line(report, MJ_TINT_BOLD, "", mj_span_of_string(heading));
}

static void
explain_step(const MjReport *report, const char *step)
{
    write_heading(report, NULL, step, NULL);
}

/* Writes nothing if FAILURE is NULL. */
static void
explain_failure(const MjReport *report, const char *type, const GError *failure)
{
    if (failure != NULL)
        write_heading(report, type, "passed over", failure->message);
}

static const char *
why_left_whole(MjPartRole role)
{
    static const char *const causes[] = {
        [MJ_PART_TEXT] = "it is empty",
        [MJ_PART_NOT_TEXT] = "it is not plain text",
        [MJ_PART_ATTACHED] = "it is an attachment",
        [MJ_PART_SEALED] = "it is signed, encrypted or a report",
        [MJ_PART_PATCH] = "the subject announces a patch",
        [MJ_PART_FLOWED] = "it is flowed, and --flowed is keep",
        [MJ_PART_REVERSIBLE] = "it is a forwarded reversible message",
        [MJ_PART_BROKEN] = "it is broken",
    };

    return causes[role];
}

static void
explain_lines(const MjReport *report, const MjLines *lines)
{
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        const char *reason = line->is_mended ? "mended quote" : line->reason;
        g_autofree char *label =
            g_strdup_printf("  %s  %-*s |", line->is_set ? "set " : "keep", REASON_COLUMNS, reason);

        mj_report_line(report, line->is_set ? MJ_TINT_GREEN : MJ_TINT_NONE, label,
                       mj_span_chomp(line->whole));
    }
}

static void
explain_part(const MjReport *report, const MjPartResult *result)
{
    const MjPart *part = result->part;

    if (result->failure != NULL) {
        explain_failure(report, part->type, result->failure);
    } else if (mj_part_has_text(part)) {
        write_heading(report, part->type, NULL, NULL);
        explain_lines(report, &result->set.lines);
    } else if (part->role == MJ_PART_CONTAINER) {
        write_heading(report, part->type, NULL, NULL);
    } else {
        write_heading(report, part->type, "left whole", why_left_whole(part->role));
    }
}

static void
explain_restoring(const MjReport *report, const MjResult *result)
{
    const bool only_restores = result->goal == MJ_GOAL_RESTORE;

    if (result->refusal != NULL)
        explain_failure(report, NULL, result->refusal);
    else if (result->was_restored)
        explain_step(report, only_restores ? "restored" : "restored, and set anew");
    else if (only_restores)
        explain_step(report, "nothing to restore");
}

void
mj_explain(const MjReport *report, const MjResult *result)
{
    if (result->was_skipped)
        write_heading(report, NULL, "left whole", "the settings say skip");
    explain_restoring(report, result);
    explain_failure(report, NULL, result->omission);
    for (size_t i = 0; i < result->parts->len; i++) {
        const MjReport on_part = mj_report_on_part(report, i, result->parts->len);

        explain_part(&on_part, mj_result_part(result, i));
    }
    if (result->was_recorded)
        explain_step(report, "made reversible");
    explain_failure(report, NULL, result->failure);
}
