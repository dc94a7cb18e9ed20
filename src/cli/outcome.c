#include "cli/outcome.h"

#include "cli/choices.h"
#include "engine/engine.h"
#include "engine/survey.h"
#include "mail/splice.h"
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

/* The report of --check stays empty. */
static void
make_report(MjOutcome *outcome, const char *name, const MjOptions *options, const MjStyle *style)
{
    const MjReport report = { .out = g_string_new(NULL), .colour = options->colour, .name = name };

    outcome->report = report.out;
    if (options->action == MJ_ACTION_EXPLAIN)
        mj_explain(&report, &outcome->result);
    else if (options->action == MJ_ACTION_DIFF)
        mj_show_changes(&report, &outcome->result, options->changes_as);
    else if (options->action == MJ_ACTION_BOX)
        mj_preview(&outcome->result, style, options->box, &outcome->previewed, report.out,
                   &outcome->report_failure);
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

static MjRequest
request_for(const MjOptions *options, const MjSettings *settings)
{
    MjRequest request = {
        .goal = goal_of(options),
        .form = options->form,
        .viewed = options->viewed,
        .settings = *settings,
        .wants_texts = shows_texts(options->action),
    };
    MjStyle *style = &request.settings.style;

    style->is_only_shown = mj_is_only_shown(options);
    style->window = options->window_columns;
    if (style->window > 0)
        style->width = MIN(style->width, style->window);
    return request;
}

/* The options whose settings count for INPUT: those of the run, or else OWN, which is filled in. */
static const MjOptions *
choose_for(MjSpan input, const MjOptions *options, MjOptions *own)
{
    if (options->choices == NULL || !mj_choices_depend_on_parties(options->choices))
        return options;

    g_auto(MjParties) parties = mj_find_parties(input, options->form, &options->viewed);

    mj_choices_apply(options->choices, &parties, own);
    return own;
}

void
mj_outcome_make(MjOutcome *outcome, MjSpan input, const char *name, const MjOptions *options)
{
    g_auto(MjOptions) own = mj_options_default();
    const MjOptions *chosen = choose_for(input, options, &own);
    const MjRequest request = request_for(options, &chosen->settings);

    outcome->result = mj_process(input, &request);
    outcome->quiet = chosen->quiet;
    if (mj_action_writes_text(options->action)) {
        outcome->output = g_array_ref(outcome->result.output);
    } else {
        make_report(outcome, name, options, &request.settings.style);
        outcome->output = mj_spans_of(mj_span_of_string(outcome->report));
    }
    sum_up(outcome);
}
