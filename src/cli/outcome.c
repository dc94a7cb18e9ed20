#include "cli/outcome.h"

#include "engine/engine.h"
#include "mail/splice.h"
#include "report/changes.h"
#include "report/explain.h"

void
mj_outcome_clear(MjOutcome *outcome)
{
    g_clear_pointer(&outcome->output, g_array_unref);
    mj_result_clear(&outcome->result);
    mj_string_clear(&outcome->report);
    g_clear_error(&outcome->report_failure);
}

GString *
mj_outcome_join(const MjOutcome *outcome)
{
    return mj_join(outcome->output);
}

static MjGoal
goal_of(const MjOptions *options)
{
    if (options->restore)
        return MJ_GOAL_RESTORE;
    return options->action == MJ_ACTION_BOX ? MJ_GOAL_READ : MJ_GOAL_SET;
}

static bool
shows_texts(MjAction action)
{
    return action == MJ_ACTION_EXPLAIN || action == MJ_ACTION_DIFF || action == MJ_ACTION_BOX;
}

/* That of --check is empty. */
static void
make_report(MjOutcome *outcome, const char *name, const MjOptions *options)
{
    const MjReport report = { .out = g_string_new(NULL), .colour = options->colour, .name = name };

    outcome->report = report.out;
    if (options->action == MJ_ACTION_EXPLAIN)
        mj_explain(&report, &outcome->result);
    else if (options->action == MJ_ACTION_DIFF)
        mj_show_changes(&report, &outcome->result);
    else if (options->action == MJ_ACTION_BOX)
        mj_preview(&outcome->result, &options->settings.style, options->box, &outcome->previewed,
                   report.out, &outcome->report_failure);
}

static void
sum_up(MjOutcome *outcome)
{
    const MjResult *result = &outcome->result;
    const GError *warning = mj_result_warning(result);
    const bool restores = result->goal == MJ_GOAL_RESTORE;

    outcome->changed = result->changed;
    outcome->irreversible = result->changed && !result->was_restored && !result->was_recorded;
    outcome->refused = restores && result->refusal != NULL;
    outcome->nothing_to_restore = restores && !result->was_restored && !outcome->refused;
    outcome->warning = warning != NULL ? warning : outcome->report_failure;
}

void
mj_outcome_make(MjOutcome *outcome, MjSpan input, const char *name, const MjOptions *options)
{
    const MjRequest request = {
        .goal = goal_of(options),
        .form = options->form,
        .viewed = options->viewed,
        .settings = options->settings,
        .wants_texts = shows_texts(options->action),
    };

    outcome->result = mj_process(input, &request);
    outcome->quiet = options->quiet;
    if (mj_action_writes_text(options->action)) {
        outcome->output = g_array_ref(outcome->result.output);
    } else {
        make_report(outcome, name, options);
        outcome->output = mj_spans_of(mj_span_of_string(outcome->report));
    }
    sum_up(outcome);
}
